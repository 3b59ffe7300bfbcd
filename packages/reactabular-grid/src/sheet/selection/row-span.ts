import { isPlaceholderRow } from 'storetabular';
import { rowAt, type Row, type Rows } from '../../row';

/**
 * A set of row ids: those from `top` to `bottom` of the rows as they were when it was made. A
 * store's rows never change, so selecting a million copies nothing.
 */
export interface RowSpan {
  rows: Rows;
  top: number;
  bottom: number;
}

/** With more, one pass over all the rows is faster than looking for each. */
const MAX_SOUGHT = 2000;

/** Any rows, in any order. Only their ids matter. */
export function spanOf(rows: readonly Row[], idField: string): RowSpan {
  const indexes = new Map(rows.map((row, index) => [row[idField], index]));
  return {
    rows: {
      length: rows.length,
      slice: (start, end) => rows.slice(start, end),
      indexOf: (row) => indexes.get(row[idField]) ?? -1,
    },
    top: 0,
    bottom: rows.length - 1,
  };
}

export const rowsOfSpan = ({ rows, top, bottom }: RowSpan): Row[] => rows.slice(top, bottom + 1);

export const isLongSpan = ({ top, bottom }: RowSpan): boolean => bottom - top >= MAX_SOUGHT;

/** Where a row is, or -1. Trying its last index first also follows rows with no id, or with the same. */
export function indexOfRow(rows: Rows, id: unknown, lastIndex: number, idField: string): number {
  const row = rowAt(rows, lastIndex);
  if (row && row[idField] === id) return lastIndex;
  return id == null ? -1 : rows.indexOf({ [idField]: id });
}

/** Whether the span has the row that is now at an index. */
export function hasRow(span: RowSpan, id: unknown, index: number, idField: string): boolean {
  const found = indexOfRow(span.rows, id, index, idField);
  // A row that was not loaded then has taken its placeholder's place.
  const then = found < 0 && isPlaceholderRow(rowAt(span.rows, index)) ? index : found;
  return then >= span.top && then <= span.bottom;
}

/** Where the span's rows are now, in ascending order. Those that are not among `rows` are left out. */
export function indexesOfSpan(span: RowSpan, rows: Rows, idField: string): number[] {
  const { top, bottom } = span;
  const unmoved = (): number[] => Array.from({ length: bottom - top + 1 }, (_, at) => top + at);
  if (span.rows === rows) return unmoved();

  const ids = rowsOfSpan(span).map((row) => row[idField]);
  if (!isLongSpan(span))
    return ids
      .map((id, at) => indexOfRow(rows, id, top + at, idField))
      .filter((index) => index >= 0)
      .sort((a, b) => a - b);

  const now = rows.slice(top, bottom + 1);
  if (now.length === ids.length && now.every((row, at) => row[idField] === ids[at]))
    return unmoved();
  const wanted = new Set<unknown>(ids.filter((id) => id != null));
  const indexes: number[] = [];
  rows.slice().forEach((row, index) => wanted.has(row[idField]) && indexes.push(index));
  return indexes;
}

/** The rows at ascending indexes. */
export function rowsAt(rows: Rows, indexes: readonly number[]): Row[] {
  const first = indexes[0] ?? 0;
  const last = indexes.at(-1) ?? -1;
  if (indexes.length < MAX_SOUGHT && last - first >= MAX_SOUGHT)
    return indexes.map((index) => rowAt(rows, index)!);
  const slice = rows.slice(first, last + 1);
  return slice.length === indexes.length ? slice : indexes.map((index) => slice[index - first]!);
}
