// What only a server with several connections can show.
import { POSTGRES } from '@test/databases';
import { sql } from 'kysely';
import { httpHandler } from 'sourcetabular';
import { sqlSaver, sqlSource } from '.';

const columns = [{ property: 'name' }];
const update = (id, name) => ({ type: 'update', id, values: { name } });

async function until(condition) {
  while (!(await condition())) await new Promise((resolve) => setTimeout(resolve, 20));
}

describe.each(POSTGRES)('%s', (_, open) => {
  let db, exec, close, connectionCount;
  async function start(poolSize) {
    connectionCount = poolSize;
    ({ db, exec, close } = await open({ poolSize }));
    // The view takes an hour, so a test ends only if its statements are stopped.
    await exec(`create table items (id serial primary key, name text unique);
      insert into items (name) select 'n' || i from generate_series(1, 2000) as i;
      create view slow as select * from items where (select pg_sleep(3600)) is not null`);
    await sqlSource({ db, table: 'slow', columns, timeout: 50 })({}).catch(() => {});
    await until(async () => (await sleeping()) === 0);
  }

  /** Resolves once it has had that many connections at the same time, so no query still holds one. */
  const takeConnections = async (count) =>
    count > 0 && db.connection().execute(() => takeConnections(count - 1));

  // An aborted query rolls back after it has rejected, and postgres.js never ends a pool that is closed meanwhile.
  afterEach(async () => {
    await takeConnections(connectionCount);
    await close();
  });

  async function sleeping() {
    const { rows } = await exec(
      "select pid from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()",
    );
    return rows.length;
  }
  const slow = (more?) => sqlSource({ db, table: 'slow', columns, ...more });
  const lookUp = async () =>
    (await sqlSource({ db, table: 'items', columns })({ where: { name: 'n7' } })).rows;

  test('an abort ends its statement, also when more of them wait than the pool holds', async () => {
    await start(10);
    const controllers = Array.from({ length: 15 }, () => new AbortController());
    const queries = controllers.map(({ signal }) => slow()({}, { signal }));
    await until(async () => (await sleeping()) >= 9);
    for (const controller of controllers) controller.abort();
    expect((await Promise.allSettled(queries)).map(({ reason }) => reason.name)).toEqual(
      Array(15).fill('AbortError'),
    );
    await until(async () => (await sleeping()) === 0);
    expect(await lookUp()).toEqual([{ id: 7, name: 'n7' }]);
  });

  test("an abort ends no other query's statement", async () => {
    await start(4);
    const source = sqlSource({ db, table: 'items', columns });
    async function ask(round) {
      const controller = new AbortController();
      if (round % 2) setTimeout(() => controller.abort(), round % 40);
      const page = source({ search: { all: 'n1' }, limit: 5 }, { signal: controller.signal });
      return page.then(
        ({ total }) => total,
        ({ name }) => (round % 2 && name === 'AbortError' ? 1111 : name),
      );
    }
    for (let first = 0; first < 200; first += 8)
      expect(await Promise.all(Array.from({ length: 8 }, (_, at) => ask(first + at)))).toEqual(
        Array(8).fill(1111),
      );
  });

  test.each([1, 2])(
    'the time limit ends a statement in a pool of %d, and leaves no setting behind',
    async (size) => {
      await start(size);
      const onError = jest.fn();
      const handler = httpHandler({ source: slow(), columns, timeout: 200, onError });
      const responses = await Promise.all(
        [1, 2, 3].map(() => handler(new Request('http://localhost/'))),
      );
      expect(responses.map(({ status }) => status)).toEqual([503, 503, 503]);
      expect((await responses[0].json()).error).toContain('stopped after 0.2 s');
      expect(await lookUp()).toHaveLength(1);
      await until(async () => (await sleeping()) === 0);
      expect((await sql`show statement_timeout`.execute(db)).rows).toEqual([
        { statement_timeout: '0' },
      ]);
    },
  );

  test("in the caller's transaction, the limit applies and is put back", async () => {
    await start(2);
    await db.transaction().execute(async (transaction) => {
      await sql`set local statement_timeout = '1h'`.execute(transaction);
      await sqlSource({ db: transaction, table: 'items', columns, timeout: 60_000 })({ limit: 1 });
      expect((await sql`show statement_timeout`.execute(transaction)).rows).toEqual([
        { statement_timeout: '1h' },
      ]);
    });
    const reading = db
      .transaction()
      .execute((transaction) => slow({ db: transaction, timeout: 100 })({}));
    await expect(reading).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  test('two pastes in opposite order both save, with no deadlock', async () => {
    await start(4);
    const save = sqlSaver({ db, table: 'items', columns });
    const ids = Array.from({ length: 2000 }, (_, at) => at + 1);
    for (const round of [1, 2, 3])
      await Promise.all(
        [ids, ids.toReversed()].map((order, at) =>
          save(order.map((id) => update(id, `${round}${at} ${id}`))),
        ),
      );
    const { rows } = await exec("select distinct split_part(name, ' ', 1) from items");
    const {
      rows: [{ deadlocks }],
    } = await exec('select deadlocks from pg_stat_database where datname = current_database()');
    expect([rows.length, Number(deadlocks)]).toEqual([1, 0]);
  });

  test('of two who add the same unique values in opposite order, one is told of the cells', async () => {
    await start(4);
    const save = sqlSaver({ db, table: 'items', columns });
    const rows = Array.from({ length: 3000 }, (_, at) => ({
      type: 'insert',
      row: { id: -1 - at, name: `new ${at}` },
    }));
    const results = await Promise.allSettled([save(rows), save(rows.toReversed())]);
    expect(results.map(({ reason }) => reason?.name ?? 'saved').sort()).toEqual([
      'ChangeError',
      'saved',
    ]);
  });
});
