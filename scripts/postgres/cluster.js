// A coordinator and its shards: PostgreSQL servers on loopback, joined by postgres_fdw.
const { Pool } = require('pg');
const { startPostgres } = require('./server.js');

/**
 * @typedef {Awaited<ReturnType<typeof startPostgres>> & { name: string, pool: Pool }} Node
 * @typedef {{ coordinator: Node, shards: Node[], stop(): void }} Cluster
 */

/** The data is thrown away, so it is written with as little care as PostgreSQL allows. */
const SERVER_SETTINGS = {
  shared_buffers: '512MB',
  maintenance_work_mem: '512MB',
  wal_level: 'minimal',
  max_wal_senders: '0',
  full_page_writes: 'off',
};

/**
 * @param {string} name
 * @param {Record<string, string>} settings
 * @returns {Promise<Node>}
 */
async function startNode(name, settings) {
  const server = await startPostgres(settings);
  const pool = new Pool({ connectionString: server.url });
  // A server that stops ends the idle connections, and the pool then opens new ones.
  pool.on('error', () => {});
  return { ...server, name, pool };
}

/**
 * @param {Node} coordinator
 * @param {Node} shard
 */
async function attach(coordinator, { name, url }) {
  const { hostname, port, username, password } = new URL(url);
  await coordinator.pool.query(`
    create server ${name} foreign data wrapper postgres_fdw options (
      host '${hostname}', port '${port}', dbname 'postgres',
      async_capable 'true', use_remote_estimate 'true', fetch_size '10000');
    create user mapping for public server ${name} options (user '${username}', password '${password}')`);
}

/**
 * @param {{ shardCount?: number, settings?: Record<string, string> }} [options]
 * @returns {Promise<Cluster>}
 */
async function startCluster({ shardCount = 2, settings = {} } = {}) {
  /** @type {Node[]} */
  const nodes = [];
  function stop() {
    process.off('exit', stop);
    for (const node of nodes.splice(0)) {
      node.stop();
      if (!node.pool.ending) void node.pool.end();
    }
  }
  process.on('exit', stop);
  try {
    const coordinator = await startNode('coordinator', {});
    nodes.push(coordinator);
    await coordinator.pool.query('create extension postgres_fdw');
    for (let number = 0; number < shardCount; number++) {
      const shard = await startNode(`shard${number}`, { ...SERVER_SETTINGS, ...settings });
      nodes.push(shard);
      await attach(coordinator, shard);
    }
    return { coordinator, shards: nodes.slice(1), stop };
  } catch (error) {
    stop();
    throw error;
  }
}

/**
 * Creates a table that is spread over the shards by the hash of its `id`.
 *
 * @param {Cluster} cluster
 * @param {string} table
 * @param {string} columns As in `create table`, with no keys.
 */
async function createShardedTable({ coordinator, shards }, table, columns) {
  await coordinator.pool.query(`create table ${table} (${columns}) partition by hash (id)`);
  for (const [remainder, { name, pool }] of shards.entries()) {
    await pool.query(`create table ${table} (${columns}, primary key (id))`);
    await coordinator.pool.query(`
      create foreign table ${table}_${name} partition of ${table}
        for values with (modulus ${shards.length}, remainder ${remainder})
        server ${name} options (table_name '${table}')`);
  }
}

/**
 * Runs what sqltabular's `clusterStatements` returned.
 *
 * @param {Cluster} cluster
 * @param {{ shards: Record<string, string[]>, coordinator: string[] }} statements
 * @param {() => void} [onStatement] Is called after each of the shards'.
 */
async function runOnCluster({ coordinator, shards }, statements, onStatement) {
  await Promise.all(
    shards.map(async ({ name, pool }) => {
      for (const statement of statements.shards[name] ?? []) {
        await pool.query(statement);
        onStatement?.();
      }
    }),
  );
  for (const statement of statements.coordinator) await coordinator.pool.query(statement);
}

module.exports = { createShardedTable, runOnCluster, SERVER_SETTINGS, startCluster };
