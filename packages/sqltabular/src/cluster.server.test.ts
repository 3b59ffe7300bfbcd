import { deepColumns, deepRows, expectSameDeepPages } from '@test/deep-pages';
import { expectSameAnswers, randomColumns, randomRows } from '@test/random-queries';
import { expectSameSummaries } from '@test/random-summaries';
import { Kysely, PostgresDialect, sql } from 'kysely';
import { arraySource } from 'sourcetabular';
import {
  checks,
  columns,
  rows,
  saleChecks,
  saleColumns,
  sales,
  saleScope,
} from 'sourcetabular/conformance';
import { clusterStatements, foldAccents, sqlSaver, sqlSource } from '.';
import { createShardedTable, runOnCluster, startCluster } from '../../../scripts/postgres/cluster';
import { createShardedOrders } from '../../../scripts/postgres/orders';

const ORDERS = 40_000;
const orderColumns = ['customer', 'country', 'total', 'quantity', 'placed'].map((property) => ({
  property,
  ...(property === 'placed' && { type: 'date' }),
}));
const key = (property, direction = 'asc') => ({ property, direction });
const statements = [];
let cluster, db;

const ordersOptions = () => ({ db, table: 'orders', columns: orderColumns, foldFunction: 'fold' });
const orders = (own?) => sqlSource({ ...ordersOptions(), ...own });
const onEach = (nodes, text) => Promise.all(nodes.map(({ pool }) => pool.query(text)));
const ask = async (text) => (await cluster.coordinator.pool.query(text)).rows;

beforeAll(async () => {
  cluster = await startCluster({ settings: { shared_buffers: '64MB' } });
  const dialect = new PostgresDialect({ pool: cluster.coordinator.pool });
  db = new Kysely({ dialect, log: ({ query }) => void statements.push(query) });
  await onEach(
    [cluster.coordinator, ...cluster.shards],
    "create collation dictionary (provider = icu, locale = 'en@colNumeric=yes')",
  );

  const places =
    'id integer not null, name text collate dictionary not null, note text collate dictionary, size double precision, open boolean, due date';
  const tables = [
    ['places', places, rows],
    ['random', places, randomRows],
    ['deep', 'id integer not null, name text, size integer', deepRows],
    [
      'sales',
      'id integer not null, tenant integer, region text, amount numeric(14, 2), units integer, sold timestamp',
      sales,
    ],
  ];
  for (const [table, definition, content] of tables) {
    await createShardedTable(cluster, table, definition);
    await db.insertInto(table).values(content).execute();
  }
  await createShardedOrders(cluster, ORDERS);
  await runOnCluster(cluster, await clusterStatements(ordersOptions()));
});
afterAll(() => cluster?.stop());

describe.each([undefined, 'fold'])('conformance with foldFunction: %s', (foldFunction) => {
  test.each(checks.map((check) => [check.name, check.run]))('%s', (_, run) =>
    expect(run(sqlSource({ db, table: 'places', columns, foldFunction }))).resolves.toBeUndefined(),
  );
});

test.each(saleChecks.map((check) => [check.name, check.run]))('%s', (_, run) =>
  expect(
    run(sqlSource({ db, table: 'sales', columns: saleColumns, where: saleScope })),
  ).resolves.toBeUndefined(),
);

test('random queries and summaries are those of arraySource', async () => {
  const source = sqlSource({ db, table: 'random', columns: randomColumns });
  const reference = arraySource({ rows: randomRows, columns: randomColumns, locale: 'en' });
  await expect(
    expectSameAnswers(source, reference, 150, { isTyped: true }),
  ).resolves.toBeUndefined();
  await expect(expectSameSummaries(source, reference, 150)).resolves.toBeUndefined();
});

test('a page at a deep offset is the one that memory returns', () =>
  expect(
    expectSameDeepPages(sqlSource({ db, table: 'deep', columns: deepColumns })),
  ).resolves.toBeUndefined());

test('the fold function of clusterStatements folds as foldAccents does', async () => {
  const texts = [
    'Łódź',
    'Straße',
    'ÆRØ',
    'Crème',
    'e\u0301',
    'ﬁn',
    'Ёлка',
    'ΟΔΟΣ',
    '한글',
    'it’s',
    'ABC',
  ];
  for (const text of texts) {
    const { rows: folded } = await sql`select fold(${text}) as text`.execute(db);
    expect(folded[0].text).toBe(foldAccents(text));
  }
});

/** Runs some work, and returns the scans of the shards in `EXPLAIN ANALYZE` of its statements. */
async function scansOf(work) {
  statements.length = 0;
  await work();
  const scansIn = (node) => [
    ...(node['Remote SQL'] ? [node] : []),
    ...(node.Plans ?? []).flatMap(scansIn),
  ];
  const scans = [];
  for (const { sql: text, parameters } of statements.filter((one) => /^\s*select/.test(one.sql))) {
    const explained = await cluster.coordinator.pool.query(
      `explain (analyze, verbose, format json) ${text}`,
      [...parameters],
    );
    scans.push(...scansIn(explained.rows[0]['QUERY PLAN'][0].Plan));
  }
  expect(scans.length).toBeGreaterThan(0);
  return scans;
}

function expectDoneOnShards(scans, remoteSql, mostRows) {
  expect(scans.filter((scan) => scan.Filter)).toEqual([]);
  expect(scans.filter((scan) => remoteSql.test(scan['Remote SQL'])).length).toBeGreaterThan(1);
  expect(Math.max(...scans.map((scan) => scan['Actual Rows']))).toBeLessThanOrEqual(mostRows);
}

describe('the shards', () => {
  test.each([
    ['a range', { where: { total: { $gte: 500.5 } } }, /total >= 500.5/],
    [
      'a range of days',
      { where: { placed: { $gte: '2020-01-01', $lt: '2021-01-01' } } },
      /placed >= /,
    ],
    ['a range of text', { where: { customer: { $gt: 'M' } } }, /customer ~>~ 'M'/],
    ['a negation', { where: { country: { $nin: ['Peru', 'Chile'] } } }, /IS DISTINCT FROM true/],
    ['the blanks', { where: { country: { $in: [null, ''] } } }, /country IS NULL/],
    ['a search', { search: { all: 'soren berg' } }, /%soren%.*%berg%/s],
    ['a search of numbers and days', { search: { all: '17' } }, /numeric_out.*date_part/s],
    ['a sort', { sort: [key('total', 'desc')] }, /ORDER BY total DESC.*LIMIT/],
    [
      'a sort by two columns',
      { sort: [key('placed'), key('country')] },
      /ORDER BY placed.*country.*LIMIT/,
    ],
  ])('run %s, and send only a page and a count', async (_, query, remoteSql) => {
    const scans = await scansOf(async () => {
      const { cursor } = await orders()({ ...query, limit: 20 });
      await orders()({ ...query, limit: 20, cursor });
    });
    expectDoneOnShards(scans, remoteSql, 21);
    expectDoneOnShards(scans, /^SELECT count\(\*\)/, 21);
  });

  // The planner expects so few matches that it does not send the limit.
  test('run a pattern, and send only its matches', async () => {
    const query = { where: { customer: { $regex: 'BERG', $options: 'i' } }, limit: 20 };
    const { total } = await orders()(query);
    expectDoneOnShards(await scansOf(() => orders()(query)), /%berg%/, total);
  });

  test('run a search with no fold function, or with one that cannot be sent', async () => {
    await ask(`create extension unaccent;
      create function local_fold(text) returns text language sql immutable return lower(unaccent('unaccent', $1))`);
    for (const foldFunction of [undefined, 'local_fold']) {
      const query = { search: { all: 'soren' }, limit: 20 };
      expectDoneOnShards(await scansOf(() => orders({ foldFunction })(query)), /customer ~ /, 21);
    }
    await expect(
      clusterStatements({ ...ordersOptions(), foldFunction: 'local_fold' }),
    ).rejects.toThrow('cannot send the function local_fold');
  });

  test('have an index for the search that they are sent', async () => {
    const scans = await scansOf(() => orders()({ search: { all: 'kowowski' }, limit: 1 }));
    const count = scans.find((scan) => scan['Remote SQL'].startsWith('SELECT count'));
    const { rows: plan } = await cluster.shards[0].pool.query(`explain ${count['Remote SQL']}`);
    expect(JSON.stringify(plan)).toMatch(/Index Scan on orders_customer_search/);
  });

  test('skip to a deep offset', async () => {
    const scans = await scansOf(() =>
      orders()({ sort: [key('total')], offset: 30_000, limit: 20 }),
    );
    expectDoneOnShards(scans, /LIMIT 1.*OFFSET/, 1021);
  });

  test.each([
    [[], 1],
    [['country'], 31],
    [['placed'], 3650],
  ])('aggregate their own rows by %j', async (by, groupCount) => {
    const aggregates = { total: 'mean', quantity: 'sum', customer: 'extent' };
    const query = { by, aggregates, search: { all: 'an' }, limit: 10 };
    const scans = await scansOf(() => orders().summarize(query));
    expectDoneOnShards(scans, /count\(\*\), sum\(total\).*min\(/, groupCount);
  });

  test('send every matching row for a median', async () => {
    const query = { by: [], aggregates: { total: 'median' } };
    const scans = await scansOf(() => orders().summarize(query));
    expect(scans.reduce((sum, scan) => sum + scan['Actual Rows'], 0)).toBe(ORDERS);
  });
});

test('a partition that is attached later is counted', async () => {
  await ask('create table growing (id integer not null, name text) partition by range (id)');
  const source = sqlSource({ db, table: 'growing', columns: [{ property: 'name' }] });
  for (const [index, { name, pool }] of cluster.shards.entries()) {
    await pool.query(`create table growing as select ${index} as id, 'a' as name`);
    await ask(`create foreign table growing_${name} partition of growing
      for values from (${index}) to (${index + 1}) server ${name} options (table_name 'growing')`);
    expect((await source({})).total).toBe(index + 1);
    expect((await source.summarize({ by: [] })).groups[0].count).toBe(index + 1);
  }
});

test("a row-level policy of the coordinator's table holds", async () => {
  await ask(`create role clerk;
    grant select on all tables in schema public to clerk;
    alter table sales enable row level security;
    create policy own on sales using (tenant = 2)`);
  await db.transaction().execute(async (transaction) => {
    await sql`set local role clerk`.execute(transaction);
    const source = sqlSource({ db: transaction, table: 'sales', columns: saleColumns });
    expect((await source({ limit: 1 })).total).toBe(2);
    expect((await source.summarize({ by: [] })).groups[0].count).toBe(2);
  });
});

describe('a save', () => {
  const save = (changes) => sqlSaver({ db, table: 'orders', columns: orderColumns })(changes);
  const update = (id, quantity) => ({ type: 'update', id, values: { quantity } });
  const idsOnShards = async () =>
    (await onEach(cluster.shards, 'select min(id)::int as id from orders')).map(
      ({ rows }) => rows[0].id,
    );
  const countOf = async (quantity) => (await orders()({ where: { quantity } })).total;

  test('reaches several shards', async () => {
    await save((await idsOnShards()).map((id) => update(id, 101)));
    expect(await countOf(101)).toBe(2);
  });

  test('that one shard refuses changes none', async () => {
    await cluster.shards[1].pool.query('alter table orders add check (quantity <> 102)');
    await expect(save((await idsOnShards()).map((id) => update(id, 102)))).rejects.toThrow();
    expect(await countOf(102)).toBe(0);
  });

  // The order of the commits is PostgreSQL's, so each shard fails once.
  test('that fails in the commit is an error, and may stay on another shard', async () => {
    const kept = [];
    for (const [index, { pool }] of cluster.shards.entries()) {
      const quantity = 110 + index;
      await pool.query(`
        create function refuse() returns trigger language plpgsql as $$ begin raise 'No.'; end $$;
        create constraint trigger late after update on orders initially deferred
          for each row when (new.quantity = ${quantity}) execute function refuse()`);
      await expect(save((await idsOnShards()).map((id) => update(id, quantity)))).rejects.toThrow();
      kept.push(await countOf(quantity));
    }
    expect(kept.sort()).toEqual([0, 1]);
  });

  test('asks the shards only for its own rows', async () => {
    statements.length = 0;
    await save([update(7, 103), update(8, 104), { type: 'remove', id: 9 }]);
    for (const { sql: text, parameters } of statements.filter((one) => /orders/.test(one.sql))) {
      const { rows: plan } = await cluster.coordinator.pool.query(`explain (verbose) ${text}`, [
        ...parameters,
      ]);
      const remote = plan
        .map((line) => line['QUERY PLAN'])
        .filter((line) => /Remote SQL/.test(line));
      expect(remote.filter((line) => !/WHERE/.test(line))).toEqual([]);
    }
  });
});

test.each([
  ['a page', (source) => source({ sort: [key('total')], limit: 50 })],
  ['a total', (source) => source.summarize({ by: [], aggregates: { total: 'sum' } })],
])('a shard that stops during %s is an error, and asking again works', async (_, read) => {
  const source = orders({ timeout: 60_000 });
  const expected = await read(source);
  const [, shard] = cluster.shards;
  // The lock holds the query on this shard, after the other has answered.
  const locker = await shard.pool.connect();
  locker.on('error', () => {});
  await locker.query('begin; lock table orders');
  const outcome = read(source).catch((error) => error);
  const waiting = 'select 1 from pg_locks where not granted';
  while ((await shard.pool.query(waiting)).rows.length === 0);

  shard.crash();
  locker.release(true);
  expect(await outcome).toMatchObject({ code: expect.stringMatching(/^(08|57)/) });
  await expect(read(source)).rejects.toThrow('could not connect');
  shard.restart();
  expect(await read(source)).toEqual(expected);
});
