import {
  assertArray,
  assertFunction,
  assertOneOf,
  cellReader,
  columnKey,
  type BlankPlace,
  type Column,
} from '@rowpipe/common';
import { sortingOf } from '../column-sorting';
import type { RankedColumn } from './order-by-ranks';
import { rankValues, rankWithComparator } from './rank-values';
import { textOrder, type Locale } from './text-order';

export const BLANK_PLACES = ['last', 'first', 'lowest', 'highest'];

/** Checks a sorted column's options, and makes its ranking function if it has anything to rank. */
export function compileColumn(
  column: Column | undefined,
  direction: string,
  defaults: { locale: Locale; blanks: BlankPlace },
): ((rows: readonly unknown[]) => RankedColumn) | undefined {
  const key = columnKey(column);
  const sorting = sortingOf(column);
  const { compare, order, inverted = false, blanks = defaults.blanks } = sorting;
  // Stored state can outlive a column.
  if (direction === '' || (key === undefined && !compare)) return undefined;

  assertOneOf('sorter', 'direction in sortingColumns', ['asc', 'desc'], direction);
  assertOneOf('sorter', 'column.sort.blanks', BLANK_PLACES, blanks);
  if (compare !== undefined) assertFunction('sorter', 'column.sort.compare', compare);
  if (order !== undefined) assertArray('sorter', 'column.sort.order', order);

  const read = key === undefined ? undefined : cellReader(key);
  const text = textOrder(sorting, defaults.locale);
  const isDescending = (direction === 'desc') !== inverted;
  const areBlanksFirst = blanks === 'first' || blanks === (isDescending ? 'highest' : 'lowest');

  return (rows) => ({
    ...(compare ? rankWithComparator(rows, read, compare) : rankValues(rows, read!, text, order)),
    isDescending,
    areBlanksFirst,
  });
}
