const { sources } = require('./scripts/workspace.js');

const toSource = {
  ...Object.fromEntries([...sources].map(([name, source]) => [`^${name}$`, source])),
  '^@test/(.*)$': '<rootDir>/test/$1',
};
const toReact18 = { '^react(/.*)?$': 'react-18$1', '^react-dom(/.*)?$': 'react-dom-18$1' };

/** @type {import('jest').Config} */
const shared = {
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

/** @type {import('jest').Config} */
module.exports = {
  testTimeout: 60_000,
  projects: [
    {
      ...shared,
      displayName: 'unit',
      testMatch: ['<rootDir>/{src,scripts,packages/*/src}/**/*.test.ts'],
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
    { ...shared, displayName: 'install', testMatch: ['<rootDir>/test/install.test.ts'] },
    {
      ...shared,
      displayName: 'browser',
      testMatch: ['<rootDir>/docs-site/browser-tests/**/*.test.ts'],
      globalSetup: '<rootDir>/docs-site/browser-tests/harness/start-servers.js',
      globalTeardown: '<rootDir>/docs-site/browser-tests/harness/stop-servers.js',
    },
  ],
};
