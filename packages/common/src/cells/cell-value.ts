import { isGroupRow } from '../tree/group-row';
import { isPlaceholderRow } from '../tree/placeholder-row';
import type { Column } from '../types/columns';
import type { Fields } from '../types/rows';
import { getField, type Reader } from './fields';

export type ColumnKey = string | number;

/** What queries call a column: its property, or the `id` of a computed one. A function with no `id` goes by its text. */
export function columnKey<Row>(
  column: Column<Row> | null | undefined,
  fallback?: unknown,
): ColumnKey | undefined {
  const property = column?.property ?? fallback ?? (column?.cell?.resolve && column.id);
  if (property == null || property === '') return undefined;
  if (typeof property === 'function') return column?.id ?? String(property);
  return typeof property === 'number' ? property : String(property);
}

/** Whether a key of a query names this column. A function's text does too, even beside an `id`. */
export function hasKey<Row>(column: Column<Row>, key: ColumnKey): boolean {
  const own = columnKey(column);
  const isFunction = typeof column?.property === 'function';
  return (
    own !== undefined &&
    (String(own) === String(key) || (isFunction && String(column.property) === key))
  );
}

/** Where a resolver leaves the value that stands in for the one at `key`. */
export const resolvedKey = (key: ColumnKey): string => `_${key}`;

/** A field of a row, or the value that a resolver has left in its place. */
export function cellValue(row: unknown, key: ColumnKey): unknown {
  return getField(row, resolvedKey(key)) ?? getField(row, key);
}

/** `cellValue` for loops over rows. */
export function cellReader(key: ColumnKey): Reader {
  const resolved = resolvedKey(key);
  if (key in Object.prototype || resolved in Object.prototype) return (row) => cellValue(row, key);
  // This runs for every cell of a search, where two more calls would show.
  return (row) => (row as Fields | undefined)?.[resolved] ?? (row as Fields | undefined)?.[key];
}

/**
 * What a table draws a cell from, before a resolver. A function is called, as the result that
 * `nested` stores under its text may be that of another function with the same text.
 */
export function drawnField<Row>(column: Column<Row>, key: ColumnKey, row: Row): unknown {
  const property: unknown = column.property;
  const isCalled =
    typeof property === 'function' &&
    !isGroupRow(row) &&
    !isPlaceholderRow(row) &&
    (column.id !== undefined || Object.hasOwn(Object(row), key));
  return isCalled ? property(row) : getField(row, key);
}

/** The value that a resolver has left on a row for this column, if any. */
export const resolvedField = <Row>(column: Column<Row>, key: ColumnKey, row: Row): unknown =>
  column.cell?.resolved === false ? undefined : getField(row, resolvedKey(key));
