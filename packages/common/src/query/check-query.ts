import { isRecord } from '../cells/values';
import type { Column } from '../types/columns';
import type { RowQuery } from '../types/query';
import { checkWhereFields } from './check-where';
import { queryKeysOf } from './column-rules';
import { queryError, quote, unknownColumn } from './query-error';

const KEYS = ['search', 'where', 'sort', 'offset', 'limit', 'cursor'];

export type ColumnLookup = (property: string) => Pick<Column, 'sortable'> | undefined;

/** Finds one of flat columns by its property. */
export function columnLookup<Row>(
  columns: readonly Column<Row>[],
): (property: string) => Column<Row> | undefined {
  const byKey = new Map<string, Column<Row>>();
  for (const column of columns) {
    for (const key of queryKeysOf(column)) if (!byKey.has(key)) byKey.set(key, column);
  }
  return (property) => byKey.get(property);
}

/** A tree is loaded by conditions on its ids and parents, so those may be named without a column. */
export const withLinkFields =
  (find: ColumnLookup, fields: readonly string[]): ColumnLookup =>
  (property) =>
    find(property) ?? (fields.includes(property) ? {} : undefined);

function checkSearch(search: unknown, find: ColumnLookup): void {
  if (!isRecord(search)) throw queryError('search takes an object such as { "all": "text" }.');
  for (const [key, text] of Object.entries(search)) {
    if (key !== 'all' && !find(key)) throw unknownColumn('search', key);
    if (typeof text !== 'string') throw queryError(`search takes text for ${quote(key)}.`);
  }
}

function checkSort(sort: unknown, find: ColumnLookup): void {
  const seen = new Set<string>();
  for (const item of Array.isArray(sort) ? sort : [undefined]) {
    const { property, direction } = isRecord(item) ? item : { property: 0, direction: 0 };
    if (typeof property !== 'string' || (direction !== 'asc' && direction !== 'desc'))
      throw queryError('sort takes a list of { property, direction: "asc" or "desc" }.');
    const column = find(property);
    if (!column) throw unknownColumn('sort', property);
    if (column.sortable === false) throw queryError(`${quote(property)} is not sortable.`);
    if (seen.has(property)) throw queryError(`sort names ${quote(property)} twice.`);
    seen.add(property);
  }
}

/** Throws a `QueryError` unless the query has the right shape, and names only declared columns. */
export function checkQuery(
  query: unknown,
  find: ColumnLookup,
  linkFields: readonly string[] = [],
): asserts query is RowQuery {
  if (!isRecord(query)) throw queryError('A query is an object.');
  const stray = Object.keys(query).find((key) => !KEYS.includes(key));
  if (stray !== undefined)
    throw queryError(`A query has no ${quote(stray)}. It takes ${KEYS.join(', ')}.`);

  const { search, where, sort, offset, cursor } = query;
  if (search !== undefined) checkSearch(search, find);
  const findLinked = withLinkFields(find, linkFields);
  if (where !== undefined) checkWhereFields(where, (property) => Boolean(findLinked(property)));
  if (sort !== undefined) checkSort(sort, find);
  for (const key of ['offset', 'limit']) {
    const count = query[key];
    if (count !== undefined && !(Number.isSafeInteger(count) && (count as number) >= 0))
      throw queryError(`${key} takes a whole number from 0.`);
  }
  if (cursor !== undefined && typeof cursor !== 'string') throw queryError('cursor takes text.');
  if (cursor !== undefined && offset) throw queryError('A query takes offset or cursor, not both.');
}
