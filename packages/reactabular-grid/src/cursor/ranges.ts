import type { CellRange } from 'edittabular';
import type { Row } from '../row';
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

/** Whether a range means the records that it did. Rows that a paste has added are none of those. */
export function holdsSameRecords(
  { top, bottom }: CellRange,
  before: readonly Row[],
  now: readonly Row[],
  idField: string,
): boolean {
  for (let at = top; at <= bottom && at < before.length; at++)
    if (before[at] !== now[at] && before[at]![idField] !== now[at]?.[idField]) return false;
  return true;
}
