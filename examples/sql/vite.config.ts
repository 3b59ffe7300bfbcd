import { join } from 'node:path';
import { build, defineConfig, type Plugin } from 'vite';
import { sourceAliases } from '../../docs-site/build/source-aliases.ts';
import { root } from '../../scripts/workspace.js';
import type * as Server from './server.ts';

const { DATABASE = join(root, '.build', 'cities.db'), ROWS = '1000000' } = process.env;
const cacheDir = join(root, '.build', 'vite-sql');
const resolve = { alias: sourceAliases };

/** A worker thread needs JavaScript. In an application, your own build would compile it. */
async function compileWorker(): Promise<string> {
  const outDir = join(root, '.build', 'sql-worker');
  await build({
    configFile: false,
    logLevel: 'warn',
    resolve,
    build: {
      ssr: join(root, 'examples', 'sql', 'worker.ts'),
      outDir,
      rolldownOptions: { output: { entryFileNames: 'worker.mjs' } },
    },
  });
  return join(outDir, 'worker.mjs');
}

const api: Plugin = {
  name: 'api',
  async configureServer(vite) {
    const { openServer } = (await vite.ssrLoadModule('/server.ts')) as typeof Server;
    vite.middlewares.use('/api/cities', openServer(DATABASE, Number(ROWS), await compileWorker()));
  },
};

export default defineConfig({ plugins: [api], resolve, cacheDir });
