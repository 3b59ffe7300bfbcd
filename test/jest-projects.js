const { availableParallelism } = require('node:os');
const { root, sources } = require('../scripts/workspace.js');

const toSource = {
  ...Object.fromEntries([...sources].map(([name, source]) => [`^${name}$`, source])),
  '^@test/(.*)$': '<rootDir>/test/$1',
};
const toReact18 = { '^react(/.*)?$': 'react-18$1', '^react-dom(/.*)?$': 'react-dom-18$1' };

/** @type {import('jest').Config} */
const shared = {
  rootDir: root,
  moduleNameMapper: toSource,
  modulePathIgnorePatterns: ['<rootDir>/.build/', '<rootDir>/dist/', '<rootDir>/packages/.*/dist/'],
  restoreMocks: true,
};

/** @type {import('jest').Config} */
const components = {
  ...shared,
  testEnvironment: 'jsdom',
  testMatch: ['<rootDir>/packages/*/src/**/*.test.tsx'],
  setupFilesAfterEnv: ['<rootDir>/test/setup.ts', '<rootDir>/test/setup-dom.ts'],
};

const browserTests = '<rootDir>/docs-site/browser-tests';

/** @type {import('jest').Config} */
const browser = {
  ...shared,
  globalSetup: `${browserTests}/harness/start-servers.js`,
  globalTeardown: `${browserTests}/harness/stop-servers.js`,
};

const quickProjects = [
  {
    ...shared,
    displayName: 'unit',
    testMatch: ['<rootDir>/{src,scripts,packages/*/src}/**/*.test.ts'],
    testPathIgnorePatterns: ['\\.server\\.test\\.ts$'],
    setupFilesAfterEnv: ['<rootDir>/test/setup.ts'],
  },
  {
    ...components,
    displayName: 'react-19',
    globals: { REACT_VERSION: 19 },
    // The original components do not run on React 19.
    testPathIgnorePatterns: ['differential\\.test\\.tsx$'],
  },
  {
    ...components,
    displayName: 'react-18',
    globals: { REACT_VERSION: 18 },
    moduleNameMapper: { ...toSource, ...toReact18 },
    // React Compiler's runtime comes with React 19.
    testPathIgnorePatterns: ['compiler\\.test\\.tsx$'],
  },
  { ...shared, displayName: 'types', testMatch: ['<rootDir>/test/types.test.ts'] },
  { ...browser, displayName: 'browser', testMatch: [`${browserTests}/*.test.ts`] },
];

/**
 * sqltabular's tests, with a real server in place of the embedded databases.
 *
 * @type {import('jest').Config}
 */
const postgres = {
  ...shared,
  globals: { HAS_POSTGRES_SERVER: true },
  globalSetup: '<rootDir>/test/postgres/setup.js',
  globalTeardown: '<rootDir>/test/postgres/teardown.js',
  testMatch: ['<rootDir>/packages/sqltabular/src/**/*.test.ts'],
  testPathIgnorePatterns: ['cell-rules'],
  setupFilesAfterEnv: ['<rootDir>/test/setup.ts'],
};

const slowProjects = [
  { ...postgres, displayName: 'postgres' },
  {
    ...postgres,
    displayName: 'kysely-0.29',
    moduleNameMapper: { ...toSource, '^kysely$': 'kysely-29' },
    // It is published only as ES modules.
    transformIgnorePatterns: ['/node_modules/(?!kysely-29/)'],
  },
  { ...browser, displayName: 'browser-slow', testMatch: [`${browserTests}/slow/*.test.ts`] },
  { ...browser, displayName: 'engines', testMatch: [`${browserTests}/engines/*.test.ts`] },
  {
    ...shared,
    displayName: 'install',
    globalSetup: '<rootDir>/test/install/setup.js',
    globalTeardown: '<rootDir>/test/install/teardown.js',
    testMatch: ['<rootDir>/test/install/*.test.ts'],
  },
];

/** @param {import('jest').Config[]} projects */
const configWith = (projects) => ({
  projects,
  // Long enough for a busy machine. No test measures time.
  testTimeout: 300_000,
  // Jest would leave one of two cores idle.
  maxWorkers: Math.max(2, availableParallelism() - 1),
});

module.exports = { quick: configWith(quickProjects), slow: configWith(slowProjects) };
