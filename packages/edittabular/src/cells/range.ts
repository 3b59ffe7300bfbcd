import { optionError } from '@rowpipe/common';

/** Places among the rows and columns that are given, from 0, with both ends included. */
export interface CellRange {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** More would hold a page up for many seconds. */
const MAX_CELLS = 2_000_000;

export function assertCellCount(caller: string, count: number): void {
  if (count > MAX_CELLS)
    throw new RangeError(`${caller}: It takes at most ${MAX_CELLS} cells at once, not ${count}.`);
}

export function assertRange(caller: string, option: string, range: CellRange): void {
  const { top, left, bottom, right } = range ?? {};
  if (
    ![top, left, bottom, right].every(Number.isInteger) ||
    top < 0 ||
    left < 0 ||
    bottom < top ||
    right < left
  )
    throw optionError(caller, option, '{ top, left, bottom, right }, counted from 0', range);
}

/** The part of a range that has cells. */
export const clipped = (
  range: CellRange,
  rows: readonly unknown[],
  columns: readonly unknown[],
): CellRange => ({
  ...range,
  bottom: Math.min(range.bottom, rows.length - 1),
  right: Math.min(range.right, columns.length - 1),
});

export const sizeOf = ({ top, left, bottom, right }: CellRange): number =>
  Math.max(0, bottom - top + 1) * Math.max(0, right - left + 1);
