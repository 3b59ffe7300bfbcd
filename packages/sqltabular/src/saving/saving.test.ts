import { DATABASES } from '@test/databases';
import { sql } from 'kysely';
import { sqlSaver, sqlSource } from '..';

const byProperty = (...properties) => properties.map((property) => ({ property }));
const update = (id, values) => ({ type: 'update', id, values });
const insert = (row) => ({ type: 'insert', row });
const failureOf = (saving) =>
  saving.then(
    () => Promise.reject(new Error('It was saved.')),
    (error) => error,
  );
const marksOf = ({ problems }) => problems.map(({ id, property }) => `${id} ${property}`);

describe.each(DATABASES)('%s', (name, open) => {
  const isSqlite = name === 'SQLite';
  const statements = [];
  let db, exec, close;

  beforeAll(async () => {
    ({ db, exec, close } = await open({ log: ({ query }) => statements.push(query.sql) }));
  });
  afterAll(() => close());
  beforeEach(() =>
    exec(`
      drop view if exists listed; drop view if exists simple;
      drop table if exists lines; drop table if exists orders; drop table if exists customers;
      create table customers (id integer primary key, name text);
      create table orders (
        id ${isSqlite ? 'integer primary key autoincrement' : 'bigint generated always as identity primary key'},
        tenant bigint not null, code varchar(8), quantity smallint check (quantity > 0), price numeric(6, 2),
        customer integer references customers, later integer references customers deferrable initially deferred,
        version integer not null default 1, unique (tenant, code));
      create table lines (orderid bigint references orders);
      create view simple as select * from orders;
      create view listed as select orders.*, name as buyer from orders left join customers on customers.id = customer;
      insert into customers values (1, 'Ann'), (2, 'Bo');
      insert into orders (tenant, code, customer) values (7, 'secret', 1), (7, 'b', null), (8, 'theirs', 2);
      insert into lines values (1);`),
  );

  const columns = byProperty('code', 'quantity', 'price', 'customer', 'later');
  const own = (more?) => ({ db, table: 'orders', columns, where: { tenant: 7 }, ...more });
  const all = () => db.selectFrom('orders').selectAll().orderBy('id').execute();
  const idsIn = async (options) => (await sqlSource(options)({})).rows.map(({ id }) => id);

  test.each([
    ['7', [1, 2]],
    [7n, [1, 2]],
    [{ $ne: '7' }, [3]],
    [{ $nin: ['7'] }, [3]],
    [{ $gt: '7.5' }, [3]],
  ])('a scope converts its value to the type of its column: %#', async (tenant, ids) => {
    expect(await idsIn(own({ where: { tenant } }))).toEqual(ids);
    const outside = ids.includes(1) ? 3 : 1;
    const error = await failureOf(
      sqlSaver(own({ where: { tenant } }))([update(outside, { quantity: 1 })]),
    );
    expect(error.name).toBe('ConflictError');
  });

  test('values, ids and versions may be text, as drivers return them', async () => {
    const save = sqlSaver(own({ where: { tenant: '7' }, versionField: 'version' }));
    const changes = [update('1', { quantity: '42', price: '19.90', code: 5 }), insert({ id: -1 })];
    const { rows } = await save(changes, { seen: [{ id: '1', version: '1' }] });
    expect(rows).toMatchObject([
      { id: 1, quantity: 42, price: 19.9, code: '5', version: 2 },
      { id: 4 },
    ]);
  });

  test.each([
    [update(2, { quantity: 1, code: 'secret' }), ['2 code'], /unique/],
    [insert({ id: -1, quantity: 1, code: 'secret' }), ['-1 code'], /unique/],
    [update(2, { price: 1, customer: 9 }), ['2 customer'], /related table/],
    [update(2, { price: 1, later: 9 }), ['2 later'], /related table/],
    [update(2, { price: 1, quantity: -1 }), ['2 quantity'], /does not allow/],
    [{ type: 'remove', id: 1 }, ['1 code'], /other rows refer/],
    ...(isSqlite
      ? []
      : [
          [update(2, { price: 1, code: 'much too long' }), ['2 code'], /too long/],
          [insert({ id: -1, price: 1, quantity: 40_000 }), ['-1 quantity'], /out of range/],
          [update(2, { price: 1e6, quantity: 1 }), ['2 price'], /out of range/],
        ]),
  ])(
    "the database's refusal marks its cell, and tells nothing of other rows: %j",
    async (change, marks, message) => {
      const before = await all();
      const error = await failureOf(sqlSaver(own())([update(1, { price: 5 }), change]));
      expect([error.name, marksOf(error), error.message]).toEqual([
        'ChangeError',
        marks,
        expect.stringMatching(message),
      ]);
      expect(JSON.stringify([error, error.message])).not.toContain('secret');
      expect(await all()).toEqual(before);
    },
  );

  test("a trigger's refusal saves nothing, and its message stays on the server", async () => {
    await exec(
      isSqlite
        ? "create trigger guard before update on orders when new.price = 13 begin select raise(rollback, 'secret'); end"
        : `create or replace function guard() returns trigger language plpgsql as $$ begin raise 'secret' using errcode = 'U0001'; end $$;
           create trigger guard before update on orders for each row when (new.price = 13) execute function guard()`,
    );
    const before = await all();
    const error = await failureOf(
      sqlSaver(own())([update(1, { price: 1 }), update(2, { price: 13 })]),
    );
    expect([error.name, error.message.includes('secret'), error.cause.message]).toEqual([
      'ChangeError',
      false,
      'secret',
    ]);
    expect([marksOf(error).at(-1), await all()]).toEqual(['2 price', before]);
  });

  test('ids may repeat outside the scope, and a change that would reach two rows is refused', async () => {
    await exec(`drop view if exists noted; drop table if exists notes;
      create table notes (tenant integer, id integer, code text, primary key (tenant, id));
      create view noted as select * from notes;
      insert into notes values (7, 1, 'a'), (7, 2, 'b'), (8, 1, 'c'), (8, 2, 'd')`);
    const notes = (more?) =>
      sqlSaver(own({ table: 'notes', columns: byProperty('code'), ...more }));
    const codes = async () =>
      (await db.selectFrom('notes').select('code').orderBy('code').execute()).map(
        ({ code }) => code,
      );

    for (const more of [{ where: { tenant: { $gt: 0 } } }, { table: 'noted', baseTable: 'notes' }])
      for (const change of [update(1, { code: 'x' }), { type: 'remove', id: 1 }])
        await expect(notes(more)([change])).rejects.toThrow('have the same "id"');
    expect(await codes()).toEqual(['a', 'b', 'c', 'd']);

    await notes()([update(1, { code: 'x' }), { type: 'remove', id: 2 }]);
    expect(await codes()).toEqual(['c', 'd', 'x']);
  });

  test.each([
    ['insert', insert({ id: -1, price: 1 }), '-1 price'],
    ['update', update(2, { price: 1 }), '2 price'],
    ['delete', { type: 'remove', id: 2 }, '2 code'],
  ])('an %s that a trigger passes over is not reported as saved', async (event, change, mark) => {
    await exec(
      isSqlite
        ? `create trigger pass before ${event} on orders begin select raise(ignore); end`
        : `create or replace function pass() returns trigger language plpgsql as $$ begin return null; end $$;
           create trigger pass before ${event} on orders for each row execute function pass()`,
    );
    const error = await failureOf(sqlSaver(own())([change]));
    expect([error.name, marksOf(error)]).toEqual(['ChangeError', [mark]]);
    const { rows } = await sqlSaver(own())([update(2, { code: 'b' })]);
    expect(rows).toMatchObject([{ id: 2, code: 'b' }]);
  });

  test('thousands of changes take a few statements, and each bad row among them is found', async () => {
    const save = sqlSaver(own());
    const { rows } = await save(
      Array.from({ length: 3000 }, (_, at) => insert({ id: -1 - at, code: `c${at}` })),
    );
    expect(rows.every(({ code }, at) => code === `c${at}`)).toBe(true);

    statements.length = 0;
    const changes = rows.map(({ id }, at) =>
      update(id, at % 2 ? { quantity: at } : { price: at, code: null }),
    );
    expect((await save(changes)).rows.slice(-2)).toMatchObject([
      { price: 2998, code: null },
      { quantity: 2999 },
    ]);
    expect(statements.length).toBeLessThan(15);

    const bad = [rows[100].id, rows[2500].id];
    const error = await failureOf(
      save(rows.map(({ id }) => update(id, { quantity: bad.includes(id) ? -1 : 1 }))),
    );
    expect(marksOf(error)).toEqual(bad.map((id) => `${id} quantity`));
  });

  test('changes count in their order: a row may take the value that an earlier one gave up', async () => {
    const { rows } = await sqlSaver(own())([update(2, { code: 'c' }), update(1, { code: 'b' })]);
    expect(rows.map(({ code }) => code)).toEqual(['c', 'b']);
  });

  test('every conflict is marked, and comes with its row as it is now', async () => {
    await exec("update orders set version = 2, code = 'newer' where id = 2");
    const seen = [1, 2, 9].map((id) => ({ id, version: 1 }));
    const changes = seen.map(({ id }) => update(id, { quantity: 1 }));
    const error = await failureOf(sqlSaver(own({ versionField: 'version' }))(changes, { seen }));
    expect([marksOf(error), error.rows]).toMatchObject([
      ['2 quantity', '9 quantity'],
      [{ id: 2, code: 'newer', version: 2 }],
    ]);
  });

  describe.each([
    ['a view', () => ({ table: 'listed', baseTable: 'orders' })],
    [
      'a query',
      () => ({
        query: db
          .selectFrom('orders')
          .leftJoin('customers', 'customers.id', 'orders.customer')
          .selectAll('orders')
          .select('name as buyer')
          .where('tenant', '<', sql`cast(${'100'} as integer)`),
      }),
    ],
  ])('through %s with a left join', (_, relation) => {
    const joined = () =>
      own({
        ...relation(),
        columns: byProperty('code', 'customer', 'buyer'),
        versionField: 'version',
      });

    test('rows are searched, and changes go to the table', async () => {
      const { rows: seen } = await sqlSource(joined())({
        search: { all: 'ann' },
        sort: [{ property: 'buyer', direction: 'asc' }],
      });
      const changes = [
        update(1, { customer: 2 }),
        insert({ id: -1, customer: 1, buyer: 'ignored' }),
      ];
      expect(await sqlSaver(joined())(changes, { seen })).toEqual({
        ids: [[-1, 4]],
        rows: [
          { id: 1, code: 'secret', customer: 2, buyer: 'Bo', version: 2 },
          { id: 4, code: null, customer: 1, buyer: 'Ann', version: 1 },
        ],
      });
    });

    test('no change reaches a joined column, or a row outside the scope', async () => {
      const seen = [1, 3].map((id) => ({ id, version: 1 }));
      const save = (change) => failureOf(sqlSaver(joined())([change], { seen }));
      expect(marksOf(await save(update(1, { buyer: 'x' })))).toEqual(['1 buyer']);
      expect((await save(update(3, { code: 'x' }))).name).toBe('ConflictError');
    });
  });

  test('with no base table, a view never stores a provisional id, and says what it needs', async () => {
    const error = await failureOf(sqlSaver(own({ table: 'listed' }))([update(1, { code: 'x' })]));
    expect(error.message).toContain('baseTable');
    if (!isSqlite)
      expect((await sqlSaver(own({ table: 'simple' }))([insert({ id: -1 })])).ids).toEqual([
        [-1, 4],
      ]);
  });

  if (!isSqlite)
    test('a client cannot choose an id that is generated always', async () => {
      expect((await sqlSaver(own())([insert({ id: 500 })])).ids).toEqual([[500, 4]]);
      expect(
        (await failureOf(sqlSaver(own({ table: 'simple' }))([insert({ id: 500 })]))).name,
      ).toBe('ChangeError');
    });
});
