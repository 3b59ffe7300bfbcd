import {
  assertArray,
  assertFieldName,
  columnKey,
  isDate,
  isObject,
  isRecord,
  isRegExp,
  optionError,
  type Column,
  type Where,
} from '@rowpipe/common';
import { filter } from 'filtertabular/rows';
import type { SelectQueryBuilder } from 'kysely';
import { columnChildren } from 'table-resolver';
import type { Database } from './engines/engine';
import { engineOf } from './engines/engine-of';

// As with `Database`, only `any` takes every user's schema.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type SelectQuery = SelectQueryBuilder<any, any, any>;

export interface SqlTableOptions<Row> {
  /** A Kysely instance on SQLite or PostgreSQL, or a transaction of one. */
  db: Database;
  /** A table or a view, such as `'cities'` or `'geo.cities'`. */
  table: string;
  /** Reads the rows from this query, which has to select `idField`. Changes still go to `table`. */
  query?: SelectQuery;
  /** The table that changes go to, when `table` is a view. */
  baseTable?: string;
  /** What a query may name. A row holds these, and its id. */
  columns: readonly Column<Row>[];
  /** A column that is unique and never null. @default 'id' */
  idField?: string;
  /** Only rows that meet this exist, such as `{ tenant: 7 }`. It may name any of the table's columns. */
  where?: Where;
  /** A column of whole numbers that each save adds one to. Rows hold it too. */
  versionField?: string;
}

/** A promise or a `Map` has no keys, and so would be a condition that every row meets. */
const isUnfit = (value: unknown): boolean =>
  isRecord(value) || Array.isArray(value)
    ? Object.values(value).some(isUnfit)
    : value === undefined || (isObject(value) && !isDate(value) && !isRegExp(value));

/** Checks the options, and gives the leaf columns that have a property. */
export function checkTableOptions<Row>(
  caller: string,
  options: SqlTableOptions<Row>,
): Column<Row>[] {
  if (typeof options?.db?.selectFrom !== 'function')
    throw optionError(caller, 'db', 'a Kysely instance', options?.db);
  if (typeof options.table !== 'string' || options.table === '')
    throw optionError(caller, 'table', 'the name of a table', options.table);
  const { query, baseTable } = options;
  if (query !== undefined && typeof query?.compile !== 'function')
    throw optionError(
      caller,
      'query',
      "a Kysely query, such as db.selectFrom('cities').selectAll()",
      query,
    );
  if (baseTable !== undefined && (typeof baseTable !== 'string' || baseTable === ''))
    throw optionError(caller, 'baseTable', 'the name of a table', baseTable);
  assertArray(caller, 'columns', options.columns);
  assertFieldName(caller, 'idField', options.idField ?? 'id');
  engineOf(caller, options.db);
  // A tenant that failed to load must not open the table, nor the rows that have none.
  if ('where' in options && isUnfit(options.where ?? undefined))
    throw new Error(
      `${caller}: where is missing, or holds undefined or a promise. For all rows, leave it out.`,
    );
  filter({ where: options.where });
  return columnChildren({ columns: options.columns }).filter(
    (column) => columnKey(column) !== undefined,
  );
}
