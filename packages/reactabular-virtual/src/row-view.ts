import { NONE, optionError, type RowView } from '@rowpipe/common';

/** How many rows of a view are made at a time while one is looked for. */
const SLICE_SIZE = 1000;

export function assertRows(rows: RowView<unknown>): void {
  const isView = typeof rows === 'object' && typeof rows?.slice === 'function';
  if (!isView || !Number.isInteger(rows.length))
    throw optionError('Virtual.Body', 'rows', 'an array, or a view with length and slice', rows);
}

export const rowAt = <Row>(rows: RowView<Row>, index: number): Row =>
  rows.slice(index, index + 1)[0]!;

/** Where a row that was drawn is now, or `NONE`. It may have been replaced by a copy that `isSame` accepts. */
export function findRow<Row>(
  rows: RowView<Row>,
  row: Row,
  isSame: (other: Row, index: number) => boolean,
): number {
  // Looking for the object, or asking a view, is far quicker than working out a million keys.
  const index = rows.indexOf?.(row) ?? NONE;
  // A view also knows which row has taken a placeholder's place.
  if (rows.indexOf && !Array.isArray(rows)) return index;
  if (index !== NONE && isSame(rowAt(rows, index), index)) return index;

  for (let start = 0; start < rows.length; start += SLICE_SIZE) {
    const slice = rows.slice(start, Math.min(start + SLICE_SIZE, rows.length));
    const offset = slice.findIndex((other, at) => isSame(other, start + at));
    if (offset !== NONE) return start + offset;
  }
  return NONE;
}
