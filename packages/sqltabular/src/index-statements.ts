import {
  columnKey,
  hashText,
  hasOwnOrder,
  isComputed,
  type Column,
  type Fields,
} from '@rowpipe/common';
import { sql } from 'kysely';
import type { Database, Sql } from './engines/engine';
import { fixedValues } from './query/conditions';
import { keyOf } from './query/order';
import { searchedText } from './query/text-tests';
import type { SqlSourceOptions } from './sql-source';
import { openBaseTable, openTable, type Table, type TableField } from './table';
import { checkTableOptions } from './table-options';

type Options = Pick<
  SqlSourceOptions<unknown>,
  'db' | 'where' | 'collation' | 'sortFunction' | 'foldFunction'
>;

interface Index {
  field: TableField;
  purpose: 'sort' | 'sort_desc' | 'search';
  definition: Sql;
  isTrigram?: boolean;
}

/**
 * PostgreSQL guesses how common a word is from this many values. Of its default of 100, one chance match makes a rare
 * word seem to be in 1% of the rows, and it then walks the whole table in order for a page instead of using the index.
 */
const SAMPLED_VALUES = 1000;

/** The scope's columns come first. Ties go by rising id in both directions, so few distinct values need an index for each. */
function sortIndexes(table: Table, field: TableField, options: Options): Index[] {
  const scope = fixedValues(options.where)
    .map(([property]) => property)
    .filter((property) => property !== field.name && table.has(property))
    .map((property) => table.field(property).ref);
  const { value } = keyOf(table, field, false, options);
  // SQLite's indexes end with the row's id anyway.
  const tie = table.engine.name === 'sqlite' && !table.id.isText ? [] : [table.id.ref];
  const index = (purpose: Index['purpose'], key: Sql): Index => ({
    field,
    purpose,
    definition: sql`(${sql.join([...scope, key, ...(field === table.id ? [] : tie)])})`,
  });
  if (field === table.id && scope.length === 0) return [];
  const rising = index('sort', sql`(${value})`);
  return field.labels ? [rising, index('sort_desc', sql`(${value}) desc`)] : [rising];
}

function searchIndexes(field: TableField, fold: string | undefined): Index[] {
  const index = (definition: Sql, isTrigram = false): Index[] => [
    { field, purpose: 'search', definition, isTrigram },
  ];
  if (field.items?.field.labels) return index(sql`using gin (${field.ref})`);
  if (field.labels) return index(sql`(${field.ref})`);
  if (!field.isTextIndexable) return [];
  if (!fold && !field.spell)
    throw new Error(
      "indexStatements: A search of text needs a foldFunction to be indexed. Pass foldFunction: 'fold' here and to sqlSource, and the statements create it.",
    );
  const text = field.items ? sql`rowpipe_join(${field.ref})` : field.text;
  return index(sql`using gin ((${searchedText({ ...field, text }, fold!)}) gin_trgm_ops)`, true);
}

async function exists(db: Database, test: Sql): Promise<boolean> {
  return (await sql<Fields>`select 1 as found where ${test}`.execute(db)).rows.length > 0;
}

/** The extensions, functions and collation that PostgreSQL's indexes need, unless it has them. */
async function prerequisites(
  indexes: readonly Index[],
  { db, foldFunction: fold, collation }: Options,
): Promise<Sql[]> {
  const searched = indexes.filter(({ purpose }) => purpose === 'search').map(({ field }) => field);
  const statements = searched.length > 0 ? [sql`create extension if not exists pg_trgm`] : [];
  const textOf = (name: Sql): string => name.compile(db).sql;

  if (
    fold &&
    !(await exists(
      db,
      sql`to_regprocedure(${`${textOf(sql`${sql.ref(fold)}`)}(text)`}) is not null`,
    ))
  ) {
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
  const { db, foldFunction } = options ?? {};
  const columns = checkTableOptions('indexStatements', options);
  const opening = { ...options, caller: 'indexStatements', columns, isFresh: true };
  const table = (await openBaseTable(opening)) ?? (await openTable(opening));
  if (table.catalog.kind !== 'table')
    throw new Error(`indexStatements: ${table.name} is a view. Name its table with baseTable.`);
  const isPostgres = table.engine.name === 'postgres';

  function indexesOf(column: Column<Row>): Index[] {
    const property = String(columnKey(column));
    if (isComputed(column) || !table.has(property)) return [];
    const field = table.field(property);
    // A B-tree refuses a value of more than 2,700 bytes, so it would keep such rows from being saved.
    const canBeLong =
      field.items ||
      field.isOpaque ||
      column.multiline ||
      /^(jsonb?|bytea|xml|tsvector)$/.test(field.column.type);
    const isSorted = column.sortable !== false && !hasOwnOrder(column) && !canBeLong;
    return [
      ...(isSorted ? sortIndexes(table, field, options) : []),
      ...(isPostgres && column.searchable !== false ? searchIndexes(field, foldFunction) : []),
    ];
  }

  function create({ field, purpose, definition, isTrigram }: Index): Sql[] {
    const names = table.name.match(/"(?:[^"]|"")*"/g)!;
    const text = definition.compile(db).sql;
    // The hash keeps names apart that PostgreSQL would cut short, and gives a changed index a new one.
    const start = `${names.at(-1)}_${field.column.column}`.replace(/\W/g, '').slice(0, 38);
    const name = `"${start}_${purpose}_${hashText(table.name + text)}"`;
    const fullName = [...names.slice(0, -1), name].join('.');
    // SQLite takes the schema before the index's name.
    const subject = isPostgres ? `${name} on ${table.name}` : `${fullName} on ${names.at(-1)}`;
    const statements = [`create index if not exists ${subject} ${text}`];
    if (isTrigram)
      statements.push(`alter index ${fullName} alter column 1 set statistics ${SAMPLED_VALUES}`);
    return statements.map((statement) => sql.raw(statement));
  }

  const indexes = columns.flatMap(indexesOf);
  const statements = [
    ...(isPostgres ? await prerequisites(indexes, options) : []),
    ...indexes.flatMap(create),
    sql`analyze ${table.from}`,
  ];
  return [...new Set(statements.map((statement) => statement.compile(db).sql))];
}
