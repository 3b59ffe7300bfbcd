import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Kysely, sql } from 'kysely';
import { checks, columns, rows } from 'sourcetabular/conformance';
import { sqliteWorkerDialect, sqlSaver, sqlSource } from '..';

const folder = mkdtempSync(join(tmpdir(), 'rowpipe-worker-'));
const script = (file) => `
  const { collationKey, serveSqlite } = require('sqltabular');
  const database = new (require('better-sqlite3'))(${JSON.stringify(file)});
  database.pragma('journal_mode = wal');
  database.function('sort_key', { deterministic: true }, collationKey);
  serveSqlite({ database, port: require('node:worker_threads').parentPort });`;

function open(file, maxWorkers) {
  const createWorker = () =>
    new Worker(require.resolve('@test/run-source.js'), { argv: [script(file)] });
  return new Kysely({ dialect: sqliteWorkerDialect({ createWorker, maxWorkers }) });
}

const db = open(join(folder, 'test.db'), 2);
const places = { db, table: 'places', columns, sortFunction: 'sort_key' };
const endless = (more?) =>
  sqlSource({
    db,
    table: 'endless',
    columns: [{ property: 'id', type: 'number' }, { property: 'name' }],
    ...more,
  });
const NOWHERE = { search: { all: 'nowhere' } };

beforeAll(async () => {
  await sql`create table places (id integer primary key, name text unique, note text, size real, open boolean, due date)`.execute(
    db,
  );
  await sql`create table numbers as with recursive n(i) as (select 1 union all select i + 1 from n where i < 3000) select i from n`.execute(
    db,
  );
  await sql`create view endless as select a.i as id, 'n' || b.i || c.i as name from numbers a, numbers b, numbers c`.execute(
    db,
  );
  await sqlSaver(places)(rows.map((row) => ({ type: 'insert', row })));
});
afterAll(async () => {
  await db.destroy();
  rmSync(folder, { recursive: true });
});

test('passes the conformance suite', async () => {
  for (const { run } of checks) await expect(run(sqlSource(places))).resolves.toBeUndefined();
});

test('a search that never ends holds up no query and no save, and an abort frees its worker', async () => {
  for (let round = 0; round < 3; round++) {
    const controller = new AbortController();
    const searching = endless()(NOWHERE, { signal: controller.signal });
    await new Promise((resolve) => setTimeout(resolve, 50));
    await sqlSaver(places)([{ type: 'update', id: 0, values: { note: 'green lamp' } }]);
    expect((await sqlSource(places)({ limit: 1 })).total).toBe(10);
    controller.abort();
    await expect(searching).rejects.toMatchObject({ name: 'AbortError' });
  }
});

test('the time limit frees its worker too', async () => {
  const results = await Promise.allSettled([1, 2, 3].map(() => endless({ timeout: 200 })(NOWHERE)));
  expect(results.map(({ reason }) => reason.name)).toEqual(Array(3).fill('TimeoutError'));
  expect((await sqlSource(places)({ limit: 1 })).total).toBe(10);
});

test("saves at once take turns, and the database's refusal marks its cell", async () => {
  const rename = (id, name) => sqlSaver(places)([{ type: 'update', id, values: { name } }]);
  const [first, second] = await Promise.allSettled([rename(0, 'Oslo'), rename(1, 'Oslo')]);
  expect([first.status, second.reason.problems]).toMatchObject([
    'fulfilled',
    [{ id: 1, property: 'name' }],
  ]);
});

test('a worker that fails says why', async () => {
  const broken = open(':memory:', 1);
  await expect(sql`select 1`.execute(broken)).rejects.toThrow('must be a file');
  await broken.destroy();
});
