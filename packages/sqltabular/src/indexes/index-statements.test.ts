import { DATABASES } from '@test/databases';
import { collationKey, indexStatements, sqlSource } from '..';

const PROPERTIES = 'name email status total placed updated paid ref extra tags flags'.split(' ');

describe.each(DATABASES)('%s', (name, open) => {
  const statements = [];
  let opened, options;
  afterAll(() => opened.close());

  async function createIndexes() {
    for (const statement of await indexStatements(options)) await opened.exec(statement);
  }

  if (name === 'SQLite') {
    test('the indexes serve a sort within the scope, and can be made twice', async () => {
      opened = open({ log: ({ query }) => statements.push(query) });
      opened.database.function('sort_key', { deterministic: true }, collationKey);
      await opened.exec('create table orders (id integer primary key, tenant integer, name text)');
      options = {
        db: opened.db,
        table: 'orders',
        columns: [{ property: 'name' }],
        where: { tenant: 7 },
        sortFunction: 'sort_key',
      };
      await createIndexes();
      await createIndexes();
      await sqlSource(options)({ sort: [{ property: 'name', direction: 'asc' }], limit: 5 });
      const { sql, parameters } = statements.at(-1);
      const plan = JSON.stringify(
        opened.database.prepare(`explain query plan ${sql}`).all(parameters),
      );
      expect(plan).toMatch(/orders_name_sort_\w+ \(tenant=\? AND/);
    });
    return;
  }

  beforeAll(async () => {
    opened = await open({ log: ({ query }) => statements.push(query) });
    await opened.exec(`create type status as enum ('new', 'paid', 'refunded');
      create table orders as select i as id, 'Name ' || md5(i::text) as name, 'u' || i || '@example.com' as email,
        (case when i = 77 then 'refunded' else 'paid' end)::status as status, i * 1.01 as total,
        date '2000-01-01' + i as placed, timestamptz '2025-01-01Z' + i * interval '1 min' as updated,
        i > 1 as paid, md5(i || 'r')::uuid as ref, jsonb_build_object('note', 'j' || i) as extra,
        array['t' || i, 'Café'] as tags, array['new'::status] as flags
      from generate_series(1, 3000) as i;
      alter table orders add primary key (id)`);
    const columns = PROPERTIES.map((property) => ({ property }));
    options = {
      db: opened.db,
      table: 'orders',
      columns,
      foldFunction: 'fold',
      collation: 'dictionary',
    };
    await createIndexes();
    await createIndexes();
    // With this, a plan reads the whole table only if it has no other way.
    await opened.exec('set enable_seqscan = off');
  });

  async function planOf(statement) {
    const { rows } = await opened.exec(`explain ${statement.sql}`, statement.parameters);
    return rows.map((row) => row['QUERY PLAN']).join('\n');
  }

  test.each([
    [{ search: { all: 'u1234@' } }, 1],
    [{ search: { all: 'refund' } }, 1],
    [{ search: { all: '2003-02' } }, 28],
    [{ search: { all: '1246.34' } }, 1],
    [{ search: { all: 'fals' } }, 1],
    [{ search: { all: 'j2999 cafe' } }, 1],
    [{ search: { all: 't2999' } }, 1],
    [{ where: { email: { $regex: 'U1234@EXAMPLE\\.', $options: 'i' } } }, 1],
    [{ where: { email: { $regex: '^u1234@' } } }, 1],
    [{ where: { status: { $regex: '^REFUNDED$', $options: 'i' } } }, 1],
  ])('with every kind of column, indexes serve %j', async (query, total) => {
    expect((await sqlSource(options)({ ...query, limit: 0 })).total).toBe(total);
    const plan = await planOf(statements.at(-1));
    expect(plan).toMatch(/orders_\w+_(search|sort)_/);
    expect(plan).not.toMatch(/Seq Scan|orders_pkey/);
  });

  test('a word is not looked for in columns that cannot hold it', async () => {
    await sqlSource(options)({ search: { all: 'smith' }, limit: 0 });
    await sqlSource(options)({ search: { all: 'example' }, limit: 0 });
    expect(
      PROPERTIES.filter((property) => statements.at(-1).sql.includes(`"${property}"`)),
    ).toEqual(['name', 'email', 'extra', 'tags']);
  });

  test('a word of one row is not taken for a common one, though the statistics hold it', async () => {
    const { rows } = await opened.exec(
      'select (histogram_bounds::text::text[])[50] as text from pg_stats where tablename like $1',
      ['orders_name_search%'],
    );
    const plan = await planOf({
      sql: 'select * from orders where fold(name) like $1',
      parameters: [`%${rows[0].text}%`],
    });
    expect(Number(/rows=(\d+)/.exec(plan)[1])).toBeLessThan(10);
  });

  test.each(['name', 'status', 'updated'])('a sort by %s walks its index', async (property) => {
    await sqlSource({ ...options, count: false })({
      sort: [{ property, direction: 'asc' }],
      limit: 5,
    });
    expect(await planOf(statements.at(-1))).toContain(`orders_${property}_sort_`);
  });

  test('a search of text needs a function to be indexed', () =>
    expect(indexStatements({ ...options, foldFunction: undefined })).rejects.toThrow(
      'foldFunction',
    ));
});
