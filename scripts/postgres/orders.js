// Made-up orders for the cluster example and the benchmark. Each is a function of its id, so every server can write its own.
const { createShardedTable } = require('./cluster.js');

const FIRST_NAMES =
  'Ada Åsa Bilal Chen Dara Élodie Farah Goran Hana Ivo José Kaito Léa Mateo Nia Omar Priya Quinn Rosa Søren Tariq Uma Viktor Wei Ximena Yusuf Zoë';
const NAME_STARTS =
  'Al Ber Car Dal Ek Fal Gar Hal Is Jan Kow Lin Mül Nor Ol Pet Ram San Tor Ul Van Wal Yam Zim Ash Brook Cold Dun East';
const NAME_MIDDLES = 'a e i o u an en in on ar er or al el il ash esk ow ut';
const NAME_ENDS =
  'berg by dal ez field ford gaard ić land ler man moto nen ov quist ski son stein ton wood';
const COUNTRIES =
  'Germany France Japan Brazil India Canada Italy Spain Mexico Poland Sweden Norway Finland Denmark Austria Portugal Ireland Greece Chile Peru Kenya Nigeria Egypt Morocco Vietnam Thailand Australia Iceland Estonia Türkiye';

const ORDER_COLUMNS = `
  id bigint not null, customer text not null, country text, status text not null default 'new',
  total numeric(10, 2), quantity integer, placed date, version integer not null default 1`;

const BATCH_SIZE = 250_000;

/** A whole number below `limit`, which is the same for the same id and seed. */
const below = (/** @type {number} */ limit, /** @type {number} */ seed) =>
  `(hashint8extended(n, ${seed}) & 2147483647) % ${limit}`;

/**
 * @param {string} words
 * @param {number} seed
 * @param {boolean} [isSkewed] Makes the first words the most common.
 */
function oneOf(words, seed, isSkewed) {
  const list = words.split(' ');
  const index = isSkewed
    ? `least(${below(list.length, seed)}, ${below(list.length, seed + 100)})`
    : below(list.length, seed);
  return `('{${list}}'::text[])[1 + ${index}]`;
}

const VALUES = `n,
  ${oneOf(FIRST_NAMES, 1)} || ' ' || ${oneOf(NAME_STARTS, 2)} || ${oneOf(NAME_MIDDLES, 3)} || ${oneOf(NAME_ENDS, 4)},
  case when ${below(200, 5)} > 0 then ${oneOf(COUNTRIES, 6, true)} end,
  ${oneOf('delivered shipped paid new refunded', 7, true)},
  (100 + ${below(99_900, 8)}) / 100.0, 1 + ${below(12, 9)}, date '2016-01-01' + (${below(3650, 10)})::int`;

/**
 * Fills one server's `orders` with its share of the ids from 1 to `size`.
 *
 * @param {import('pg').Pool} pool
 * @param {{ size: number, shard?: number, shardCount?: number, onBatch?(share: number): void }} options
 */
async function insertOrders(pool, { size, shard = 0, shardCount = 1, onBatch }) {
  // PostgreSQL's test for a hash partition needs a table that is partitioned as the coordinator's is.
  await pool.query('create table router (id bigint) partition by hash (id)');
  for (let start = 1; start <= size; start += BATCH_SIZE) {
    const end = Math.min(size, start + BATCH_SIZE - 1);
    await pool.query(`
      insert into orders select ${VALUES} from generate_series(${start}::bigint, ${end}) as n
      where satisfies_hash_partition('router'::regclass, ${shardCount}, ${shard}, n)`);
    onBatch?.((end - start + 1) / size / shardCount);
  }
  await pool.query('drop table router');
  // An index can answer alone only for the pages that a vacuum has seen.
  await pool.query('vacuum orders');
}

/**
 * @param {import('./cluster.js').Cluster} cluster
 * @param {number} size
 * @param {(share: number) => void} [onBatch] Is told the share of all rows that a batch has added.
 */
async function createShardedOrders(cluster, size, onBatch) {
  const { coordinator, shards } = cluster;
  await createShardedTable(cluster, 'orders', ORDER_COLUMNS);
  await coordinator.pool.query(`
    create sequence order_ids start ${size + 1};
    alter table orders alter id set default nextval('order_ids')`);
  await Promise.all(
    shards.map(({ pool }, shard) =>
      insertOrders(pool, { size, shard, shardCount: shards.length, onBatch }),
    ),
  );
}

module.exports = { createShardedOrders, insertOrders, ORDER_COLUMNS };
