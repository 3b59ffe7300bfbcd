// Pages, searches and summaries on one PostgreSQL server and on a cluster, beside the SQL that one would write by hand.
import { deepStrictEqual } from 'node:assert';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { clusterStatements, indexStatements, sqlSource } from 'sqltabular';
import { runOnCluster, SERVER_SETTINGS, startCluster } from '../../scripts/postgres/cluster.js';
import { createShardedOrders, insertOrders, ORDER_COLUMNS } from '../../scripts/postgres/orders.js';
import { startPostgres } from '../../scripts/postgres/server.js';
import { measureGroupedScreen } from './grouped-screen.js';
import { ms, time } from './time.js';

/**
 * @typedef {object} Database
 * @property {pg.Pool} pool
 * @property {import('sqltabular').SqlSourceOptions<Record<string, unknown>>} options
 * @property {string[]} parts The table, or its partitions.
 * @property {() => Promise<void>} stop
 */

const PAGE = 100;
const WORD = 'kowowski';
const UNINDEXED = { searchable: false, sortable: false };

/** @type {import('@rowpipe/common').Column<Record<string, unknown>>[]} */
const COLUMNS = [
  { property: 'customer', sortable: false },
  { property: 'country', sortable: false },
  { property: 'status', ...UNINDEXED },
  { property: 'placed', type: 'date', ...UNINDEXED },
  { property: 'quantity', type: 'number', aggregate: 'sum', ...UNINDEXED },
  { property: 'total', type: 'number', aggregate: 'sum', searchable: false },
];

/** @param {pg.Pool} pool */
function optionsOf(pool) {
  const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
  return { db, table: 'orders', columns: COLUMNS, foldFunction: 'fold' };
}

/** @type {(size: number) => Promise<Database>} */
async function openServer(size) {
  const server = await startPostgres(SERVER_SETTINGS);
  process.on('exit', server.stop);
  const pool = new pg.Pool({ connectionString: server.url });
  await pool.query(`create table orders (${ORDER_COLUMNS}, primary key (id))`);
  await insertOrders(pool, { size });
  const options = optionsOf(pool);
  for (const statement of await indexStatements(options)) await pool.query(statement);

  async function stop() {
    await pool.end();
    process.off('exit', server.stop);
    server.stop();
  }
  return { pool, options, parts: ['orders'], stop };
}

/** @type {(size: number) => Promise<Database>} */
async function openCluster(size) {
  const cluster = await startCluster();
  const { pool } = cluster.coordinator;
  await createShardedOrders(cluster, size);
  const options = optionsOf(pool);
  await runOnCluster(cluster, await clusterStatements(options));
  const parts = cluster.shards.map(({ name }) => `orders_${name}`);
  return { pool, options, parts, stop: async () => cluster.stop() };
}

/**
 * The same answers by hand. On a cluster they name the partitions, as postgres_fdw sends no limit and no partial sum otherwise.
 *
 * @param {Database} database
 */
function byHand({ pool, parts }) {
  /** @type {(select: (part: string) => string) => string} */
  const union = (select) =>
    `(${parts.map((part) => `(${select(part)})`).join(' union all ')}) as parts`;
  /** @type {(text: string) => Promise<any[]>} */
  const ask = async (text) => (await pool.query(text)).rows;

  /** @type {(where: string, order: string, offset?: number) => Promise<unknown>} */
  async function page(where, order, offset = 0) {
    const first = (/** @type {string} */ part) =>
      `select * from ${part} where ${where} order by ${order} limit ${offset + PAGE}`;
    const rows = await ask(
      `select * from ${union(first)} order by ${order} limit ${PAGE} offset ${offset}`,
    );
    const isWhole = offset === 0 && rows.length < PAGE;
    const counts = union((part) => `select count(*) from ${part} where ${where}`);
    const total = isWhole ? rows.length : (await ask(`select sum(count) from ${counts}`))[0].sum;
    return { ids: rows.map(({ id }) => Number(id)), total: Number(total) };
  }

  /** @param {string} [key] */
  async function sums(key) {
    const start = key ? `select ${key},` : 'select';
    const grouping = key ? 'group by 1' : '';
    const partial = union(
      (part) =>
        `${start} count(*), sum(quantity) as quantity, sum(total) as total from ${part} ${grouping}`,
    );
    const rows =
      await ask(`${start} sum(count) as count, sum(quantity) as quantity, sum(total) as total
      from ${partial} ${grouping} order by 1`);
    return rows.map(({ count, quantity, total }) => [count, quantity, total].map(Number));
  }
  return { page, sums };
}

/** @param {import('@rowpipe/common').RowSource<Record<string, unknown>>} source */
function bySource(source) {
  /** @param {import('sqltabular').RowQuery} query */
  async function page(query) {
    const { rows, total } = await source({ ...query, limit: PAGE });
    return { ids: rows.map(({ id }) => id), total };
  }

  /** @param {string[]} by */
  async function sums(by) {
    const summary = await source.summarize?.({ by, aggregates: { quantity: 'sum', total: 'sum' } });
    return summary?.groups.map(({ count, aggregates }) => [
      count,
      aggregates.quantity,
      aggregates.total,
    ]);
  }
  return { page, sums };
}

/**
 * @param {Database} database
 * @param {number} size
 * @returns {Promise<Map<string, string[]>>} The cells of each line.
 */
async function measureDatabase(database, size) {
  // As behind `httpHandler`: with a signal and a time limit.
  const source = sqlSource({ ...database.options, timeout: 300_000 });
  const ours = bySource(source);
  const hand = byHand(database);
  const sort = [{ property: 'total', direction: /** @type {const} */ ('asc') }];
  const offset = Math.floor(size * 0.7);
  const matches = `fold(customer) like '%${WORD}%' or fold(country) like '%${WORD}%'`;

  /** @type {[string, () => Promise<unknown>, () => Promise<unknown>][]} */
  const pairs = [
    ['A sorted page', () => ours.page({ sort }), () => hand.page('true', 'total, id')],
    [
      'A page 70% of the way in',
      () => ours.page({ sort, offset }),
      () => hand.page('true', 'total, id', offset),
    ],
    ['A search', () => ours.page({ search: { all: WORD } }), () => hand.page(matches, 'id')],
    ['A level of groups', () => ours.sums(['country']), () => hand.sums('country')],
    ['Totals', () => ours.sums([]), () => hand.sums()],
  ];
  const lines = new Map();
  for (const [name, askSource, askByHand] of pairs) {
    deepStrictEqual(await askSource(), await askByHand());
    const own = await time(askSource, 5);
    const peer = await time(askByHand, 5);
    lines.set(name, [ms(own), ms(peer), (own / peer).toFixed(1)]);
  }
  return lines.set('A first grouped screen', [await measureGroupedScreen(source, COLUMNS), '', '']);
}

/** @param {number} size */
export async function measureCluster(size) {
  /** @type {Map<string, string[]>[]} */
  const results = [];
  for (const open of [openServer, openCluster]) {
    const database = await open(size);
    try {
      results.push(await measureDatabase(database, size));
    } finally {
      await database.stop();
    }
  }
  const lines = [...(results[0]?.keys() ?? [])].map((name) => [
    name,
    ...results.flatMap((cells) => cells.get(name) ?? []),
  ]);
  const header = ['Query', 'One server', 'By hand', 'Ratio', 'Two shards', 'By hand', 'Ratio'];
  return { summary: `PostgreSQL, alone and sharded, ${size} rows.`, table: [header, ...lines] };
}
