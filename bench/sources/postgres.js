// sqlSource on a real PostgreSQL, beside the SQL that one would write by hand for the same indexes.
import { deepStrictEqual } from 'node:assert';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { indexStatements, sqlSaver, sqlSource } from 'sqltabular';
import { startPostgres } from '../../scripts/postgres/server.js';
import { ms, time } from './time.js';

const COLUMNS = 'customer email city status total quantity placed updated paid reference details';
const PAGE = 30;

/**
 * An order for each city, in eleven columns of ten types.
 *
 * @param {pg.Pool} pool
 * @param {import('../data.js').City[]} rows
 */
async function createOrders(pool, rows) {
  await pool.query(`create type status as enum ('new', 'paid', 'shipped', 'refunded');
    create table orders (
      id bigint generated always as identity primary key, customer text, email varchar(80), city text,
      status status not null, total numeric(10, 2), quantity integer, placed date, updated timestamptz,
      paid boolean, reference uuid, details jsonb)`);
  await pool.query(
    `insert into orders (customer, email, city, status, total, quantity, placed, updated, paid, reference, details)
    select name, 'user' || n || '@example.com', ($1::text[])[n * 7 % $2 + 1],
      (case when n % 1000 = 0 then 'refunded' else (array['new', 'paid', 'shipped'])[n % 3 + 1] end)::status,
      n * 7919 % 1000000 / 100.0, n % 20, date '2015-01-01' + (n * 31 % 3650)::int,
      timestamptz '2024-01-01Z' + n * interval '30 s', n % 3 > 0, md5(n::text)::uuid, jsonb_build_object('gift', n % 2 = 0)
    from unnest($3::text[]) with ordinality as names(name, n)`,
    [
      rows.slice(0, 1000).map(({ name }) => name),
      Math.min(1000, rows.length),
      rows.map(({ name }) => name),
    ],
  );
}

const TEXTS = ['customer', 'email', 'city', 'details::text']
  .map((text) => `fold(${text}) like $1`)
  .join(' or ');

/**
 * Each query, with the condition of one who knows which columns can hold its word.
 *
 * @type {[string, import('sqltabular').RowQuery, string, string][]}
 */
const QUERIES = [
  ['A search for `springfield`', { search: { all: 'springfield' } }, TEXTS, 'springfield'],
  ['A search for `berg`', { search: { all: 'berg' } }, TEXTS, 'berg'],
  ['A search that finds nothing', { search: { all: 'qzxqzx' } }, TEXTS, 'qzxqzx'],
  [
    "A search for an enum's label",
    { search: { all: 'refund' } },
    `${TEXTS} or status = 'refunded'`,
    'refund',
  ],
  [
    'A search for digits',
    { search: { all: '12345' } },
    `${TEXTS} or trim_scale(total)::text like $1 or reference::text like $1`,
    '12345',
  ],
  [
    '`TextFilter`',
    { where: { customer: { $regex: 'Springfield', $options: 'i' } } },
    'fold(customer) like $1',
    'springfield',
  ],
];

/** @param {import('../data.js').City[]} rows */
export async function measurePostgres(rows) {
  const server = await startPostgres({
    shared_buffers: '2GB',
    maintenance_work_mem: '1GB',
    max_wal_size: '8GB',
  });
  const pool = new pg.Pool({ connectionString: server.url });
  try {
    await createOrders(pool, rows);
    const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
    const columns = COLUMNS.split(' ').map((property) => ({ property }));
    const options = { db, table: 'orders', columns, foldFunction: 'fold' };
    for (const statement of await indexStatements(options)) await pool.query(statement);
    await pool.query('vacuum orders');

    // As behind `httpHandler`: with a signal and a time limit.
    const source = sqlSource({ ...options, timeout: 60_000 });
    const table = [['A page and its count', 'Matches', 'sqlSource', 'By hand', 'Ratio']];
    for (const [name, query, condition, word] of QUERIES) {
      async function ours() {
        const { rows: page, total } = await source({ ...query, limit: PAGE });
        return { ids: page.map(({ id }) => id), total };
      }
      async function byHand() {
        const ask = (/** @type {string} */ text) => pool.query(text, [`%${word}%`]);
        const page = await ask(`select * from orders where ${condition} order by id limit ${PAGE}`);
        const counted =
          page.rows.length < PAGE
            ? undefined
            : await ask(`select count(*) from orders where ${condition}`);
        return {
          ids: page.rows.map(({ id }) => Number(id)),
          total: Number(counted?.rows[0].count ?? page.rows.length),
        };
      }
      const answer = await ours();
      deepStrictEqual(answer, await byHand());
      const own = await time(ours);
      const hand = await time(byHand);
      table.push([name, `${answer.total}`, ms(own), ms(hand), (own / hand).toFixed(1)]);
    }

    const ids = Array.from({ length: Math.min(10_000, rows.length) }, (_, index) => index + 1);
    let quantity = 100;
    const save = sqlSaver(options);
    const saving = await time(() =>
      save(ids.map((id) => ({ type: 'update', id, values: { quantity: quantity++ } }))),
    );
    const updating = await time(() =>
      pool.query(
        'update orders set quantity = given.quantity from unnest($1::bigint[], $2::int[]) as given(id, quantity) where orders.id = given.id returning orders.*',
        [ids, ids.map(() => quantity++)],
      ),
    );
    table.push([
      `Saving ${ids.length} updates`,
      '',
      ms(saving),
      ms(updating),
      (saving / updating).toFixed(1),
    ]);
    return { summary: `PostgreSQL, ${rows.length} rows.`, table };
  } finally {
    await pool.end();
    server.stop();
  }
}
