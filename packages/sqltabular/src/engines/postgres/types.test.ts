import { POSTGRES } from '@test/databases';
import { CamelCasePlugin } from 'kysely';
import { indexStatements, sqlSaver, sqlSource } from '../..';

/** The types of PostgreSQL's manual, each with values in the database's order. That is not the order of their texts, where it can differ. */
const TYPES = {
  smallint: ['-5', '9', '10'],
  bigint: ['9', '10', '9007199254740993'],
  numeric: ['9.5', '10', '12345678901234567890.123'],
  real: ['1e-40', '0.1', '9', '10', '3.4e38'],
  'double precision': ['1e-9', '9.5', '10', 'NaN'],
  money: ['9', '10', '1000'],
  'varchar(5)': ['a', 'b', 'c'],
  'char(3)': ['a', 'ab', 'b'],
  name: ['B', 'a', 'b'],
  bytea: ['\\x09', '\\x0a', '\\xff00'],
  date: ['-infinity', '1999-12-31', '2025-01-01'],
  timestamp: ['2025-01-01 09:00', '2025-01-01 09:00:00.000001', 'infinity'],
  timestamptz: [
    '2025-01-01 09:00:00.123456+02',
    '2025-01-01 08:00:00.999999Z',
    '2025-01-01 08:00:01Z',
  ],
  time: ['09:00', '09:00:00.5', '24:00'],
  timetz: ['10:00+05', '09:00+00', '08:00-05'],
  interval: ['9 days', '10 days', '1 mon'],
  boolean: ['false', 'true'],
  status: ['new', 'paid', 'closed'],
  inet: ['9.0.0.1', '10.0.0.1', '::1'],
  cidr: ['9.0.0.0/8', '10.0.0.0/8', '10.1.0.0/16'],
  macaddr: ['08:00:2b:01:02:03', '08:00:2b:01:02:0a', 'ff:00:00:00:00:00'],
  macaddr8: ['08:00:2b:01:02:03:04:05', '09:00:2b:01:02:03:04:05'],
  'bit(3)': ['001', '010', '011'],
  varbit: ['0', '01', '1'],
  tsvector: ['a', 'a b'],
  tsquery: ['a', 'a & b'],
  uuid: ['00000000-0000-0000-0000-000000000009', 'a0000000-0000-0000-0000-000000000000'],
  jsonb: ['"z"', '9', '10', '{"snake_case": [1]}'],
  json: ['9', '10', '{"a_b": 1}'],
  pair: ['(9,x)', '(10,x)', '(10,)'],
  int4range: ['[9,11)', '[10,11)', '[10,100)'],
  tstzrange: ['empty', '[2025-01-01,2025-02-01)'],
  int4multirange: ['{[9,11)}', '{[10,11),[20,30)}'],
  quantity: ['9', '10'],
  oid: ['9', '10'],
  pg_lsn: ['9/0', '10/0'],
  // These have no order of their own.
  point: ['(1,2)', '(2,1)'],
  circle: ['<(1,2),3>', '<(2,1),3>'],
  xml: ['<a/>', '<b/>'],
};

const LISTS = {
  'integer[]': [['{9}', '{10,null}'], 10],
  'bigint[]': [['{9,null}', '{9007199254740993}'], '9007199254740993'],
  'numeric[]': [['{9.5}', '{10,null}'], 10],
  'date[]': [['{2024-01-01}', '{2025-01-01}'], '2025-01-01'],
  'status[]': [['{new,paid}', '{closed}'], 'closed'],
  'text[]': [['{"a\\"b,\\\\"}', '{b,""}'], 'b'],
  'uuid[]': [['{}', `{${TYPES.uuid[0]}}`], TYPES.uuid[0]],
  'quantity[]': [['{9}', '{10}'], '10'],
  'jsonb[]': [['{9}', '{"{\\"a_b\\": 1}"}'], { a_b: 1 }],
};

const idsOf = async (page) => (await page).rows.map(({ id }) => id);

describe.each(POSTGRES)('%s', (_, open) => {
  let db, exec, close;
  let count = 0;

  beforeAll(async () => {
    ({ db, exec, close } = await open({ plugins: [new CamelCasePlugin()] }));
    await exec(`create type status as enum ('new', 'paid', 'closed');
      create type pair as (n integer, s text);
      create domain positive as integer check (value > 0);
      create domain quantity as positive;`);
  });
  afterAll(() => close());

  /** The ids fall as the values rise, and the row 0 has a null. */
  async function tableOf(type, values, column?) {
    const table = `t${count++}`;
    const rows = values.map((value, at) => `(${values.length - at}, '${value}')`);
    await exec(
      `create table ${table} (id integer primary key, value ${type}); insert into ${table} values (0, null), ${rows}`,
    );
    const options = { db, table, columns: [{ property: 'value', ...column }] };
    return { options, table, source: sqlSource(options), save: sqlSaver(options) };
  }

  async function walk(source, direction) {
    const query = { sort: [{ property: 'value', direction }], limit: 1 };
    const rows = [];
    for (
      let page = await source(query);
      rows.length < 9;
      page = await source({ ...query, cursor: page.cursor })
    ) {
      rows.push(...page.rows);
      if (!page.cursor) break;
    }
    return rows;
  }

  test.each(Object.entries(TYPES))(
    '%s sorts, pages, compares, is searched and is saved',
    async (type, values) => {
      const { source, save, options } = await tableOf(type, values);
      const rising = values.map((_, at) => values.length - at);
      const rows = await walk(source, 'asc');
      expect(rows.map(({ id }) => id)).toEqual([...rising, 0]);
      expect((await walk(source, 'desc')).map(({ id }) => id)).toEqual([...rising.toReversed(), 0]);

      const sort = [{ property: 'value', direction: 'asc' }];
      for (const [at, { id, value }] of rows.slice(0, -1).entries()) {
        // A client sends the value back as JSON.
        const sent = type === 'bytea' ? value : JSON.parse(JSON.stringify(value));
        const matching = (condition) => idsOf(source({ where: { value: condition }, sort }));
        expect(await matching({ $eq: sent })).toEqual([id]);
        expect(await matching({ $nin: [sent] })).toEqual([
          ...rising.filter((other) => other !== id),
          0,
        ]);
        if (typeof sent !== 'object') {
          expect(await matching({ $gt: sent })).toEqual(rising.slice(at + 1));
          expect(await matching({ $lte: sent })).toEqual(rising.slice(0, at + 1));
        }
        expect((await save([{ type: 'update', id, values: { value: sent } }])).rows).toEqual([
          { id, value },
        ]);
      }

      const indexed = { ...options, foldFunction: 'fold' };
      for (const statement of await indexStatements(indexed)) await exec(statement);
      const { id, value } = rows[1];
      const text =
        typeof value === 'object' ? JSON.stringify(value).replaceAll('"', '') : String(value);
      for (const own of type === 'bytea' ? [] : [options, indexed])
        expect(
          await idsOf(sqlSource(own)({ search: { all: text.replace(/\.999Z$/, '') } })),
        ).toContain(id);
      expect(await idsOf(source({ search: { all: 'nowhere' } }))).toEqual([]);
    },
  );

  test.each(Object.entries(LISTS))(
    '%s sorts, matches by its items, and is saved',
    async (type, [values, item]) => {
      const { source, save } = await tableOf(type, values);
      const rows = await walk(source, 'asc');
      expect(rows.map(({ id, value }) => [id, Array.isArray(value)])).toEqual([
        [2, true],
        [1, true],
        [0, false],
      ]);
      expect(await idsOf(source({ where: { value: { $eq: item } } }))).toEqual([1]);
      for (const { id, value } of rows)
        expect((await save([{ type: 'update', id, values: { value } }])).rows).toEqual([
          { id, value },
        ]);
    },
  );

  test.each([
    ['status', 'unknown'],
    ['inet', 'no address'],
    ['interval', 'soon'],
    ['int4range', '[2,1)'],
    ['tsquery', 'a & &'],
    ['uuid', 'no uuid'],
    ['date', '2025-02-31'],
    ['timestamptz', 'noon'],
    ['boolean', 'maybe'],
    ['bigint', '7x'],
    ['bigint', true],
    ['varchar(5)', { a: 1 }],
  ])(
    'a value that is no %s is an error, in a condition, a scope and a save: %j',
    async (type, value) => {
      const { source, save, options } = await tableOf(type, TYPES[type]);
      const where = { value: { $ne: value } };
      await expect(source({ where })).rejects.toMatchObject({
        name: 'QueryError',
        message: expect.stringContaining('"value" is of the type'),
      });
      const scoped = { ...options, where };
      const scopeError = { name: 'Error', message: expect.stringContaining('Invalid where') };
      await expect(sqlSource(scoped)({})).rejects.toMatchObject(scopeError);
      await expect(sqlSaver(scoped)([{ type: 'remove', id: 1 }])).rejects.toMatchObject(scopeError);
      await expect(save([{ type: 'update', id: 1, values: { value } }])).rejects.toMatchObject({
        name: 'ChangeError',
        problems: [{ id: 1, property: 'value' }],
      });
    },
  );

  test('declared types are read as the grid takes them', async () => {
    const valuesOf = async (...given) =>
      (await (await tableOf(...given)).source({})).rows.slice(1).map(({ value }) => value);
    expect(await valuesOf('status[]', ['{new,paid}'], { type: 'multiselect' })).toEqual([
      ['new', 'paid'],
    ]);
    expect(await valuesOf('jsonb', ['["a"]'], { type: 'multiselect' })).toEqual([['a']]);
    expect(await valuesOf('inet', ['10.0.0.1/8', '10.0.0.1'])).toEqual(['10.0.0.1', '10.0.0.1/8']);
    expect(await valuesOf('money', ['1234.5'], { type: 'number' })).toEqual([1234.5]);
    expect(await valuesOf('interval', ['1 day 02:00', '02:30'], { type: 'duration' })).toEqual([
      '02:30:00',
      'PT93600S',
    ]);
  });

  test("a plugin renames no key inside JSON, and a search finds JSON's values", async () => {
    const { source, save, table } = await tableOf('jsonb', [
      '{"snake_case": {"camelCase": "Łódź"}}',
    ]);
    const { rows } = await source({ search: { all: 'lodz' } });
    expect(rows).toEqual([{ id: 1, value: { snake_case: { camelCase: 'Łódź' } } }]);
    await save([{ type: 'update', id: 0, values: { value: rows[0].value } }]);
    expect((await exec(`select distinct value from ${table}`, [])).rows).toHaveLength(1);
  });

  test.each(['timestamptz', 'numeric', 'double precision'])(
    'an infinite %s is saved from the text that HTTP carries',
    async (type) => {
      const { save, table } = await tableOf(type, ['-infinity']);
      await save([{ type: 'update', id: 0, values: { value: '-Infinity' } }]);
      expect((await exec(`select distinct value from ${table}`, [])).rows).toHaveLength(1);
    },
  );

  test('a moment with microseconds equals its Date, and its own text exactly', async () => {
    const { source } = await tableOf('timestamptz', [
      '2025-01-01 00:00:00.123001Z',
      '2025-01-01 00:00:00.123456Z',
    ]);
    expect(await idsOf(source({ where: { value: new Date('2025-01-01T00:00:00.123Z') } }))).toEqual(
      [1, 2],
    );
    expect(await idsOf(source({ where: { value: '2025-01-01 02:00:00.123456+02' } }))).toEqual([1]);
  });

  test('a collation that ignores case sorts and is searched', async () => {
    await exec(
      "create collation caseless (provider = icu, locale = '@colStrength=secondary', deterministic = false)",
    );
    const { source } = await tableOf('text collate caseless', ['a%', 'B']);
    expect(await idsOf(source({ where: { value: 'b' } }))).toEqual([1]);
    expect(
      await idsOf(source({ where: { value: { $regex: 'a%' } }, search: { all: 'A' } })),
    ).toEqual([2]);
  });

  test('a live database may drop a not null, or add a label', async () => {
    const { source, table } = await tableOf('status', TYPES.status);
    await exec(`delete from ${table} where id = 0; alter table ${table} alter value set not null`);
    expect(await walk(source, 'asc')).toHaveLength(3);
    await exec(
      `alter table ${table} alter value drop not null; alter type status add value 'late'`,
    );
    await exec(`insert into ${table} values (0, null), (9, 'late')`);
    expect(await idsOf(source({ search: { all: 'LAT' } }))).toEqual([9]);
    expect((await walk(source, 'asc')).map(({ id }) => id)).toEqual([3, 2, 1, 9, 0]);
  });
});
