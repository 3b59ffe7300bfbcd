import { DATABASES } from '@test/databases';
import { randomColumns, randomRows } from '@test/random-queries';
import { expectSameSummaries } from '@test/random-summaries';
import { CamelCasePlugin, sql } from 'kysely';
import { arraySource } from 'sourcetabular';
import { saleChecks, saleColumns, sales, saleScope } from 'sourcetabular/conformance';
import { collationKey, sqlSource } from '..';

const briefly = ({ groups }) =>
  groups.map(({ values, count, aggregates }) => [...values, count, ...Object.values(aggregates)]);

describe.each(DATABASES)('%s', (name, open) => {
  const isSqlite = name === 'SQLite';
  const textOrder = isSqlite ? { sortFunction: 'sort_key' } : { collation: 'dictionary' };
  const statements = [];
  let db, exec, close;

  beforeAll(async () => {
    const opened = await open({ log: ({ query }) => void statements.push(query.sql) });
    ({ db, exec, close } = opened);
    if (isSqlite) opened.database.function('sort_key', { deterministic: true }, collationKey);
    else await exec("create collation dictionary (provider = icu, locale = 'en@colNumeric=yes')");
  });
  afterAll(() => close());

  let tableCount = 0;
  /** A source over one column, `value`. */
  async function columnOf(type, literals, column = {}) {
    const table = `values${tableCount++}`;
    await exec(`create table ${table} (id integer primary key, value ${type})`);
    await exec(`insert into ${table} values ${literals.map((one, id) => `(${id}, ${one})`)}`);
    return sqlSource({ db, table, columns: [{ property: 'value', ...column }] });
  }
  const totalOf = async (source, value) =>
    (await source.summarize({ by: [], aggregates: { value } })).groups[0].aggregates.value;

  describe.each([
    ['numeric(14, 2)', 'timestamp'],
    ['double precision', 'text'],
  ])('with amounts in %s and days in %s', (amountType, dayType) => {
    const table = `sales_${dayType}`;
    beforeAll(async () => {
      await exec(
        `create table ${table} (id integer primary key, tenant integer, region text, amount ${amountType}, units integer, sold ${dayType})`,
      );
      // postgres.js would shift a timestamp in a parameter by this process's zone.
      const stored = sales.map((sale) => ({ ...sale, sold: sql.lit(sale.sold) }));
      await db.insertInto(table).values(stored.toReversed()).execute();
    });
    test.each(saleChecks.map((check) => [check.name, check.run]))('%s', (_, run) =>
      expect(
        run(sqlSource({ db, table, columns: saleColumns, where: saleScope })),
      ).resolves.toBeUndefined(),
    );

    test.each([
      [{ year: 'numeric', month: 'short' }, ['2024-12', 1, '2025-03', 4, '2025-04', 2, null, 2]],
      [{ year: 'numeric' }, ['2024', 1, '2025', 6, null, 2]],
    ])('dates that are shown as %j are grouped so', async (format, expected) => {
      const columns = [{ property: 'sold', type: 'date', format }];
      const rows = sales.filter(({ tenant }) => tenant === 1);
      for (const source of [
        sqlSource({ db, table, columns, where: saleScope }),
        arraySource({ rows, columns }),
      ])
        expect(briefly(await source.summarize({ by: ['sold'] })).flat()).toEqual(expected);
    });
  });

  test('random summaries are those of arraySource', async () => {
    await exec(
      'create table random (id integer primary key, name text not null, note text, size double precision, open boolean, due date)',
    );
    const stored = (row) => (isSqlite && row.open !== null ? { ...row, open: +row.open } : row);
    await db.insertInto('random').values(randomRows.map(stored).reverse()).execute();
    await expect(
      expectSameSummaries(
        sqlSource({ db, table: 'random', columns: randomColumns, ...textOrder }),
        arraySource({ rows: randomRows, columns: randomColumns, locale: 'en' }),
        isSqlite ? 600 : 200,
      ),
    ).resolves.toBeUndefined();
  });

  test('a page of groups and their number are one statement', async () => {
    const source = await columnOf('integer', [1, 2, 2, 3]);
    await source({ limit: 0 });
    statements.length = 0;
    const summary = await source.summarize({ by: ['value'], offset: 1, limit: 1 });
    expect([briefly(summary), summary.total, statements.length]).toEqual([[[2, 2]], 3, 1]);
  });

  test('a sum keeps digits that a number cannot', async () => {
    const source = await columnOf('bigint', ['9007199254740993', '9007199254740994']);
    expect(await totalOf(source, 'sum')).toBe('18014398509481987');
    expect(await totalOf(source, 'max')).toBe('9007199254740994');
  });

  test('tiny and huge floats are not rounded away', async () => {
    expect(await totalOf(await columnOf('double precision', ['1e-30', '1e-30']), 'sum')).toBe(
      2e-30,
    );
    expect(await totalOf(await columnOf('double precision', ['1e30', '1e30']), 'mean')).toBe(1e30);
  });

  test('a sum of text is refused', async () => {
    await expect(totalOf(await columnOf('text', ["'1'"]), 'sum')).rejects.toMatchObject({
      name: 'QueryError',
      message: expect.stringContaining('cannot compute its sum'),
    });
  });

  test('unique is refused past a thousand values', async () => {
    const source = await columnOf('integer', [...Array(1001).keys()]);
    await expect(totalOf(source, 'unique')).rejects.toThrow('more than 1000 different values');
    expect(await totalOf(source, 'uniqueCount')).toBe(1001);
  });

  test('lists are grouped whole, and an empty one is blank', async () => {
    const source = await columnOf('text', [`'["a"]'`, `'["a"]'`, `'[]'`, 'null'], {
      type: 'multiselect',
    });
    expect(briefly(await source.summarize({ by: ['value'] }))).toEqual([
      [['a'], 2],
      [null, 2],
    ]);
    expect((await source({ where: { value: { $in: [null, ''] } } })).total).toBe(2);
  });

  test('a plugin may rename the columns', async () => {
    await exec(
      'create table unit_prices (id integer primary key, unit_price numeric, shop_name text)',
    );
    await exec("insert into unit_prices values (1, 1.5, 'a'), (2, 2, 'a')");
    const source = sqlSource({
      db: db.withPlugin(new CamelCasePlugin()),
      table: 'unitPrices',
      columns: [{ property: 'unitPrice' }, { property: 'shopName' }],
    });
    const { groups } = await source.summarize({
      by: ['shopName'],
      aggregates: { unitPrice: 'median' },
    });
    expect(groups).toEqual([{ values: ['a'], count: 2, aggregates: { unitPrice: 1.75 } }]);
  });

  if (isSqlite) {
    test('empty text among numbers is a blank', async () => {
      const source = await columnOf('integer', [4, "''", 'null', 2]);
      expect(await totalOf(source, 'mean')).toBe(3);
      expect(briefly(await source.summarize({ by: ['value'] })).at(-1)).toEqual([null, 2]);
      expect((await source({ where: { value: { $in: [null, ''] } } })).total).toBe(2);
    });
    return;
  }

  test('moments are grouped by the days that a condition finds', async () => {
    const hours = Array.from({ length: 30 }, (_, hour) => new Date(Date.UTC(2025, 2, 1, hour)));
    const literals = hours.map((hour) => `'${hour.toISOString()}'`);
    const source = await columnOf('timestamptz', literals, { type: 'date' });
    const { groups } = await source.summarize({ by: ['value'] });
    const onDay = (day) => hours.filter((hour) => hour.toLocaleDateString('sv') === day).length;
    expect(groups.length).toBeGreaterThan(1);
    expect(groups.map(({ count }) => count)).toEqual(groups.map(({ values }) => onDay(values[0])));
    const later = await source({ where: { value: { $gte: groups[1].values[0] } } });
    expect(later.total).toBe(30 - groups[0].count);
    expect(await totalOf(source, 'uniqueCount')).toBe(groups.length);
    expect(await totalOf(source, 'unique')).toHaveLength(groups.length);
  });

  test('intervals add up to a duration, and reals to their decimals', async () => {
    const source = await columnOf('interval', ["'1 day'", "'90 minutes'"], { type: 'duration' });
    expect(await totalOf(source, 'sum')).toBe('PT25H30M');
    expect(await totalOf(await columnOf('real', [0.1, 0.2, 1234567]), 'sum')).toBe(1234567.3);
  });

  test.each([
    ['boolean', 'false', 'true'],
    ['bigint', '7', '9007199254740993'],
    ['numeric', '1.5', '9007199254740993.25'],
    ['uuid', "'00000000-0000-0000-0000-000000000001'", "'ffffffff-0000-0000-0000-000000000001'"],
    ['timestamptz', "'2025-01-01 00:00:00.0001Z'", "'2025-06-01Z'"],
    ['timestamp', "'2025-01-01 10:00'", "'2025-06-01'"],
    ['time', "'09:00'", "'10:00'"],
    ['money', "'1.50'", "'2'"],
    ['inet', "'10.0.0.1'", "'10.0.0.2'"],
    ['char(3)', "'a'", "'b'"],
    ['json', `'{"a":1}'`, `'{"a":2}'`],
    ['jsonb', `'{"a":1}'`, `'{"a":2}'`],
    ['point', "'(1,1)'", "'(2,2)'"],
    ['integer[]', "'{1}'", "'{2,3}'"],
    ['size_label', "'small'", "'large'"],
  ])('groups and aggregates of %s hold what its rows do', async (type, low, high) => {
    if (type === 'size_label') await exec("create type size_label as enum ('small', 'large')");
    const source = await columnOf(type, [high, low, 'null', high]);
    const [max, min] = (await source({})).rows.map(({ value }) => value);
    expect(briefly(await source.summarize({ by: ['value'] }))).toEqual([
      [min, 1],
      [max, 2],
      [null, 1],
    ]);
    expect(await totalOf(source, 'extent')).toEqual([min, max]);
    expect(await totalOf(source, 'unique')).toEqual([max, min]);
    expect(await totalOf(source, 'last')).toEqual(max);
    expect(await totalOf(source, 'count')).toBe(3);
  });
});
