// Which indexes a source needs, and how to create one.
import { columnKey, hashText, hasOwnOrder, isComputed, type Column } from '@rowpipe/common';
import { sql } from 'kysely';
import type { Database, Sql } from '../engines/engine';
import { fixedValues } from '../query/conditions';
import { keyOf } from '../query/order';
import { searchedText } from '../query/text-tests';
import type { SqlSourceOptions } from '../sql-source';
import type { Table, TableField } from '../table';

export type IndexOptions = Pick<
  SqlSourceOptions<unknown>,
  'db' | 'where' | 'collation' | 'sortFunction' | 'foldFunction'
>;

export interface Index {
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
function sortIndexes(table: Table, field: TableField, options: IndexOptions): Index[] {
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

export function indexesOf<Row>(
  table: Table,
  columns: readonly Column<Row>[],
  options: IndexOptions,
): Index[] {
  return columns.flatMap((column) => {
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
    const isSearched = table.engine.name === 'postgres' && column.searchable !== false;
    return [
      ...(isSorted ? sortIndexes(table, field, options) : []),
      ...(isSearched ? searchIndexes(field, options.foldFunction) : []),
    ];
  });
}

/** The statements that create an index on the table with a quoted name. */
export function createIndex(
  { field, purpose, definition, isTrigram }: Index,
  tableName: string,
  { engine }: Table,
  db: Database,
): string[] {
  const names = tableName.match(/"(?:[^"]|"")*"/g)!;
  const text = definition.compile(db).sql;
  // The hash keeps names apart that PostgreSQL would cut short, and gives a changed index a new one.
  const start = `${names.at(-1)}_${field.column.column}`.replace(/\W/g, '').slice(0, 38);
  const name = `"${start}_${purpose}_${hashText(tableName + text)}"`;
  const fullName = [...names.slice(0, -1), name].join('.');
  // SQLite takes the schema before the index's name.
  const subject =
    engine.name === 'postgres' ? `${name} on ${tableName}` : `${fullName} on ${names.at(-1)}`;
  const statements = [`create index if not exists ${subject} ${text}`];
  if (isTrigram)
    statements.push(`alter index ${fullName} alter column 1 set statistics ${SAMPLED_VALUES}`);
  return statements;
}
