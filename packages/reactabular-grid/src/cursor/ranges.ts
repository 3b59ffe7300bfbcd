import type { CellRange } from 'edittabular';
import type { Rows } from '../row';
import type { Place } from './moves';

export const rangeOf = (a: Place, b: Place): CellRange => ({
  top: Math.min(a.row, b.row),
  bottom: Math.max(a.row, b.row),
  left: Math.min(a.column, b.column),
  right: Math.max(a.column, b.column),
});

export const isSingle = ({ top, bottom, left, right }: CellRange): boolean =>
  top === bottom && left === right;

export const contains = (
  { top, bottom, left, right }: CellRange,
  { row, column }: Place,
): boolean => row >= top && row <= bottom && column >= left && column <= right;

/** A range stretched to a place, along the rows or the columns, whichever goes further. */
export function stretched(range: CellRange, { row, column }: Place): CellRange {
  const { top, bottom, left, right } = range;
  return Math.max(top - row, row - bottom) >= Math.max(left - column, column - right)
    ? { ...range, top: Math.min(top, row), bottom: Math.max(bottom, row) }
    : { ...range, left: Math.min(left, column), right: Math.max(right, column) };
}

/** How many rows are compared at a time, so that an early difference in a long range is found at once. */
const SLICE_SIZE = 1000;

/** Whether a range means the records that it did. Rows that a paste has added are none of those. */
export function holdsSameRecords(
  { top, bottom }: CellRange,
  before: Pick<Rows, 'length' | 'slice'>,
  now: Pick<Rows, 'length' | 'slice'>,
  idField: string,
): boolean {
  if (before === now) return true;
  const end = Math.min(bottom + 1, before.length);
  for (let start = top; start < end; start += SLICE_SIZE) {
    const stop = Math.min(start + SLICE_SIZE, end);
    const rows = now.slice(start, stop);
    const isSame = before
      .slice(start, stop)
      .every((row, at) => row === rows[at] || row[idField] === rows[at]?.[idField]);
    if (!isSame) return false;
  }
  return true;
}
