import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { defineConfig, type Plugin } from 'vite';
import { sourceAliases } from '../../docs-site/build/source-aliases.ts';
import { root } from '../../scripts/workspace.js';
import type * as Server from './server.ts';

const { DATABASE = join(root, '.build', 'cities.db'), ROWS = '1000000' } = process.env;

/** Runs the Fetch API handler inside Vite's server. A framework would do this part. */
const api: Plugin = {
  name: 'api',
  async configureServer(vite) {
    const { openServer } = (await vite.ssrLoadModule('/server.ts')) as typeof Server;
    const handle = openServer(DATABASE, Number(ROWS));
    vite.middlewares.use('/api/cities', async (incoming, outgoing, next) => {
      try {
        const { method, url = '' } = incoming;
        const body = (await text(incoming)) || undefined;
        const response = await handle(
          new Request(new URL(url, 'http://localhost'), { method, body }),
        );
        outgoing.writeHead(response.status, { 'content-type': 'application/json' });
        outgoing.end(await response.text());
      } catch (error) {
        next(error);
      }
    });
  },
};

export default defineConfig({
  plugins: [api],
  resolve: { alias: sourceAliases },
  cacheDir: join(root, '.build', 'vite-sql'),
});
