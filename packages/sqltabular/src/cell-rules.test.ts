import { expectFormsToMatch, FORM_ROWS } from '@test/character-forms';
import { openPostgres, openSqlite } from '@test/databases';
import { strategies } from 'searchtabular/rows';
import { foldAccents, sqlSource } from 'sqltabular';

const columns = [{ property: 'id' }, { property: 'name' }];

async function withTable(database, test) {
  const { db, exec } = database;
  try {
    await exec('create table texts (id integer primary key, name text)');
    await db.insertInto('texts').values(FORM_ROWS).execute();
    await test((options) => sqlSource({ db, table: 'texts', columns, ...options }));
  } finally {
    await db.destroy();
  }
}

test.each([
  ['SQLite', openSqlite],
  ['PostgreSQL', openPostgres],
])('%s treats the forms of a character as one', (_, open) =>
  withTable(open(), (sourceWith) => expectFormsToMatch(sourceWith({}))),
);

test('so does a search through foldAccents, whose results an existing index holds', async () => {
  expect(FORM_ROWS.slice(0, 6).map(({ name }) => foldAccents(name))).toEqual(
    FORM_ROWS.slice(0, 6).map(({ name }) => name),
  );
  const sqlite = openSqlite();
  sqlite.database.function('fold', { deterministic: true }, foldAccents);
  await withTable(sqlite, (sourceWith) => expectFormsToMatch(sourceWith({ foldFunction: 'fold' })));
});

test("a query that needs a column's own function is refused", () =>
  withTable(openSqlite(), async (sourceWith) => {
    const own = { property: 'name', filterFn: () => true, searchStrategy: strategies.prefix };
    const source = sourceWith({ columns: [columns[0], own] });
    await expect(source({ where: { $or: [{ name: 'a' }] } })).rejects.toThrow('has a filterFn');
    await expect(source({ search: { all: 'a' } })).rejects.toThrow('has a searchStrategy');
    expect((await source({ where: { id: 1 } })).total).toBe(1);
  }));
