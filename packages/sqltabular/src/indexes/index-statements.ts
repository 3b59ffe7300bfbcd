import type { Fields } from '@rowpipe/common';
import { sql } from 'kysely';
import type { Database, Sql } from '../engines/engine';
import type { SqlSourceOptions } from '../sql-source';
import { openBaseTable, openTable } from '../table';
import { checkTableOptions } from '../table-options';
import { createIndex, indexesOf, type Index, type IndexOptions } from './indexes';

async function exists(db: Database, test: Sql): Promise<boolean> {
  return (await sql<Fields>`select 1 as found where ${test}`.execute(db)).rows.length > 0;
}

export const hasFunction = (db: Database, name: string): Promise<boolean> =>
  exists(db, sql`to_regprocedure(${`${sql`${sql.ref(name)}`.compile(db).sql}(text)`}) is not null`);

/** The extensions, functions and collation that PostgreSQL's indexes need, unless it has them. */
async function prerequisites(
  indexes: readonly Index[],
  { db, foldFunction: fold, collation }: IndexOptions,
): Promise<Sql[]> {
  const searched = indexes.filter(({ purpose }) => purpose === 'search').map(({ field }) => field);
  const statements = searched.length > 0 ? [sql`create extension if not exists pg_trgm`] : [];
  const textOf = (name: Sql): string => name.compile(db).sql;

  if (fold && !(await hasFunction(db, fold))) {
    const { rows } = await sql<{ name: string }>`select coalesce(
      (select cast(cast(extnamespace as regnamespace) as text) from pg_extension where extname = 'unaccent'),
      quote_ident(current_schema())) as name`.execute(db);
    const unaccent = `${rows[0]!.name}.unaccent`;
    statements.push(
      sql`create extension if not exists unaccent`,
      sql`create function ${sql.ref(fold)}(text) returns text language sql immutable parallel safe return lower(${sql.raw(unaccent)}(${sql.lit(unaccent)}, ${sql.raw('$1')}))`,
    );
  }
  if (searched.some(({ items, isTextIndexable }) => items && isTextIndexable))
    statements.push(
      sql.raw(
        "create or replace function rowpipe_join(anyarray) returns text language sql immutable parallel safe as 'select array_to_string($1, chr(10))'",
      ),
    );
  if (
    collation &&
    !(await exists(db, sql`to_regcollation(${textOf(sql`${sql.id(collation)}`)}) is not null`))
  )
    statements.push(
      sql`create collation ${sql.id(collation)} (provider = icu, locale = 'en@colNumeric=yes')`,
    );
  return statements;
}

/**
 * The statements that create the indexes for a source's sorts, conditions and searches. It reads the
 * table's types and changes nothing.
 *
 * @example for (const statement of await indexStatements(options)) await sql.raw(statement).execute(db);
 */
export async function indexStatements<Row = Fields>(
  options: SqlSourceOptions<Row>,
): Promise<string[]> {
  const { db } = options ?? {};
  const columns = checkTableOptions('indexStatements', options);
  const opening = { ...options, caller: 'indexStatements', columns, isFresh: true };
  const table = (await openBaseTable(opening)) ?? (await openTable(opening));
  if (table.catalog.kind !== 'table')
    throw new Error(`indexStatements: ${table.name} is a view. Name its table with baseTable.`);

  const indexes = indexesOf(table, columns, options);
  const setUp = table.engine.name === 'postgres' ? await prerequisites(indexes, options) : [];
  const statements = [
    ...setUp.map((statement) => statement.compile(db).sql),
    ...indexes.flatMap((index) => createIndex(index, table.name, table, db)),
    `analyze ${table.name}`,
  ];
  return [...new Set(statements)];
}
