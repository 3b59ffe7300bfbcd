import type { Column } from '../types/columns';
import type { Fields } from '../types/rows';
import { getField, type Reader } from './fields';

export type ColumnKey = string | number;

/** The key of a column's values in a row. A function's results are stored under its text. */
export function columnKey<Row>(
  column: Column<Row> | null | undefined,
  fallback?: unknown,
): ColumnKey | undefined {
  const property = column?.property ?? fallback;
  if (property == null || property === '') return undefined;
  return typeof property === 'number' ? property : String(property);
}

/** Where a resolver leaves the value that stands in for the one at `key`. */
export const resolvedKey = (key: ColumnKey): string => `_${key}`;

/** The value that is shown, searched and sorted: the resolved one if there is one. */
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
