import { createRequire } from 'node:module';
import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';
import { sourceAliases } from '../../docs-site/build/source-aliases.ts';
import type * as Clusters from '../../scripts/postgres/cluster.js';
import type * as Orders from '../../scripts/postgres/orders.js';
import type * as Servers from '../../scripts/postgres/server.js';
import { root } from '../../scripts/workspace.js';
import { progressBar } from './progress-bar.ts';
import type * as Server from './server.ts';

// These are CommonJS, which Vite would otherwise bundle into this file.
const requireScript = createRequire(join(root, 'scripts', 'postgres', 'server.js'));
const { findPostgres, NOT_INSTALLED }: typeof Servers = requireScript('./server.js');
const { runOnCluster, startCluster }: typeof Clusters = requireScript('./cluster.js');
const { createShardedOrders }: typeof Orders = requireScript('./orders.js');

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function countFrom(name: string, fallback: number): number {
  const count = Number(process.env[name] ?? fallback);
  return Number.isInteger(count) && count > 0
    ? count
    : fail(`${name} must be a whole number above 0.`);
}

const api: Plugin = {
  name: 'api',
  async configureServer(vite) {
    if (!findPostgres()) fail(NOT_INSTALLED);
    const size = countFrom('ROWS', 10_000_000);
    const shardCount = countFrom('SHARDS', 2);
    // The servers stop when this process exits, which a signal alone would not let it do.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
      process.once(signal, () => process.exit());

    console.log(`Starting a coordinator and ${shardCount} shards.`);
    const cluster = await startCluster({ shardCount });
    vite.httpServer?.once('close', cluster.stop);
    await createShardedOrders(
      cluster,
      size,
      progressBar(`Loading ${size.toLocaleString('en')} rows`),
    );

    const { openServer } = (await vite.ssrLoadModule('/server.ts')) as typeof Server;
    const { handler, indexes } = await openServer(cluster.coordinator.pool);
    const advance = progressBar('Building indexes');
    const count = Object.values(indexes.shards).flat().length;
    await runOnCluster(cluster, indexes, () => advance(1 / count));

    console.log(`To query the coordinator: psql ${cluster.coordinator.url}`);
    vite.middlewares.use('/api/orders', handler);
  },
};

export default defineConfig({
  plugins: [api],
  resolve: { alias: sourceAliases },
  cacheDir: join(root, '.build', 'vite-cluster'),
  clearScreen: false,
});
