const { basename } = require('node:path');
const { packages, published, runtimeDependencies } = require('./scripts/workspace.js');

const tests = 'src/**/*.test{,-d}.{ts,tsx}';

/** @type {import('knip').KnipConfig} */
module.exports = {
  // A package imports `common`, and in tests its neighbours, without naming them. The build and the
  // `rowpipe/floors` rule check what it has to name.
  exclude: ['unlisted'],
  ignoreExportsUsedInFile: { interface: true, type: true },
  // A type test exports what it declares, as nothing runs it. The site loads the pages by `createRequire`.
  ignoreIssues: { '**/*.test-d.*': ['exports'], 'scripts/docs/pages.js': ['exports'] },
  // Jest takes a test's environment from the root.
  ignoreUnresolved: [/^\.\/test\/.*-environment\.js$/],
  workspaces: {
    '.': {
      entry: [
        tests,
        'bench/{in-node,browser/main,contenders/*}.js',
        'examples/cluster/{page.tsx,server.ts,vite.config.ts}',
        'examples/sql/{page.tsx,server.ts,worker.ts,vite.config.ts}',
        'scripts/docs/given.ts',
        'test/{install/fixtures/*,*-environment.js,postgres/*.js}',
      ],
      ignore: ['api/releases/**'],
      paths: { '@test/*': ['test/*'] },
      ignoreBinaries: ['vite'],
      ignoreDependencies: [
        // The umbrella holds a copy of each package, and so needs what they do.
        ...published.flatMap(({ manifest }) => runtimeDependencies(manifest)),
        // These are named in text: as a command, a plugin, a path in a worker, or an alias.
        '@arethetypeswrong/cli',
        'publint',
        'babel-plugin-react-compiler',
        '@electric-sql/pglite',
        'react-18',
        'react-dom-18',
        'kysely-29',
        // A guide's example imports it.
        '@tanstack/react-table',
        // The originals need it.
        'prop-types',
      ],
    },
    'docs-site': {
      entry: ['browser-tests/**/*.test.ts', 'browser-tests/apps/{main.jsx,vite.config.mjs}'],
      // Loaded with Node's own `require`, as Jest's cannot.
      ignoreDependencies: ['puppeteer-core'],
    },
    ...Object.fromEntries(
      packages.map(({ dir, manifest, entries, internalEntries }) => [
        `packages/${basename(dir)}`,
        {
          entry: [
            tests,
            ...[...entries, ...internalEntries].map(({ name }) => `src/${name}.ts`),
            ...(manifest.bin ? ['src/cli.ts'] : []),
          ],
          paths: { '@test/*': ['../../test/*'] },
          // Nobody outside can import a private package, so its exports have to be used here.
          includeEntryExports: Boolean(manifest.private),
        },
      ]),
    ),
  },
};
