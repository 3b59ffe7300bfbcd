import { deepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import { sqlSource } from 'sqltabular';
import { PROPERTIES } from '../data.js';
import { defined } from '../defined.js';
import { ms, time } from './time.js';

/**
 * The plain statement for a query. Unlike ours, it puts blanks first, and its search does not fold accents.
 *
 * @param {import('sqltabular').RowQuery} query
 */
function plainSql({ search, sort = [] }) {
  const where = search ? `where name like '%${search.all}%'` : '';
  const keys = sort.map(({ property, direction }) => `${property} ${direction}`);
  return `select * from cities ${where} order by ${[...keys, 'id']}`;
}

/**
 * @param {import('../data.js').City[]} rows
 * @param {string} folder
 */
export async function measureSql(rows, folder) {
  const database = new Sqlite(join(folder, 'cities.db'));
  database.exec(`create table cities (id integer primary key, name text, country text,
    adminCode text, featureCode text, population integer, latitude real)`);
  const insert = database.prepare(
    `insert into cities values (@id, ${PROPERTIES.map((name) => `@${name}`)})`,
  );
  database.transaction(() =>
    rows.toSorted((a, b) => a.id - b.id).forEach((row) => insert.run(row)),
  )();
  database.exec(`create index by_name on cities (name);
    create index by_country on cities (country, population desc); analyze`);

  const db = new Kysely({ dialect: new SqliteDialect({ database }) });
  const columns = PROPERTIES.map((property) => ({ property, searchable: property === 'name' }));
  const source = sqlSource({ db, table: 'cities', columns, count: false });
  const counting = sqlSource({ db, table: 'cities', columns, count: true });
  /** @type {(property: string, direction?: 'asc' | 'desc') => import('@rowpipe/common').SortKey} */
  const key = (property, direction = 'asc') => ({ property, direction });
  const queries = {
    'By id': {},
    'By name': { sort: [key('name')] },
    'By name, falling': { sort: [key('name', 'desc')] },
    'By country, then population': { sort: [key('country'), key('population', 'desc')] },
    'By latitude, with no index': { sort: [key('latitude')] },
    'A search for `san`': { search: { all: 'san' } },
  };

  const table = [
    [
      'Query',
      'First page',
      'Deep page, by cursor',
      'Deep ÷ first',
      'Deep page, by offset',
      'The offset by hand',
      'First page and count',
    ],
  ];
  for (const [name, own] of Object.entries(queries)) {
    const query = { ...own, limit: 30 };
    const offset = Math.floor(defined((await counting(query)).total) * 0.7);
    const { cursor } = await source({ ...query, offset: offset - 30 });
    deepStrictEqual(
      (await source({ ...query, cursor })).rows,
      (await source({ ...query, offset })).rows,
    );
    const first = await time(() => source(query));
    const deep = await time(() => source({ ...query, cursor }));
    const byHand = database.prepare(`${plainSql(query)} limit 30 offset ${offset}`);
    const rest = [
      await time(() => source({ ...query, offset })),
      await time(async () => byHand.all()),
      await time(() => counting(query)),
    ];
    table.push([name, ms(first), ms(deep), (deep / first).toFixed(1), ...rest.map(ms)]);
  }
  await db.destroy();
  return { summary: `SQLite, ${rows.length} rows.`, table };
}
