import {
  assertArray,
  assertFunction,
  assertOneOf,
  cellField,
  columnKey,
  type BlankPlace,
  type Column,
  type RowSet,
} from '@rowpipe/common';
import { sortingOf } from '../column-sorting';
import type { RankedColumn } from './order-by-ranks';
import { rankIntegers, rankRows, rankWithComparator } from './rank-rows';
import { textOrder, type Locale } from './text-order';
import { valueOrder } from './value-order';

export const BLANK_PLACES = ['last', 'first', 'lowest', 'highest'];

/** Checks a sorted column's options, and makes its ranking function if it has anything to rank. */
export function compileColumn(
  column: Column | undefined,
  direction: string,
  defaults: { locale: Locale; blanks: BlankPlace },
): ((rows: readonly unknown[], cached: RowSet | undefined) => RankedColumn[]) | undefined {
  const key = columnKey(column);
  const sorting = sortingOf(column);
  const { compare, order, inverted = false, blanks = defaults.blanks } = sorting;
  // Stored state can outlive a column.
  if (direction === '' || (key === undefined && !compare)) return undefined;

  assertOneOf('sorter', 'direction in sortingColumns', ['asc', 'desc'], direction);
  assertOneOf('sorter', 'column.sort.blanks', BLANK_PLACES, blanks);
  if (compare !== undefined) assertFunction('sorter', 'column.sort.compare', compare);
  if (order !== undefined) assertArray('sorter', 'column.sort.order', order);
  if (compare && order)
    throw new Error('sorter: Invalid column.sort. It takes compare or order, not both.');

  const field = key === undefined ? undefined : cellField(key);
  const values = valueOrder(textOrder(sorting, defaults.locale), order);
  const isDescending = (direction === 'desc') !== inverted;
  const areBlanksFirst = blanks === 'first' || blanks === (isDescending ? 'highest' : 'lowest');

  return (rows, cached) => {
    const ranks = compare
      ? rankWithComparator(rows, field?.read, compare)
      : (cached?.ranks(field!, values) ??
        (order ? undefined : rankIntegers(rows, field!.read)) ??
        rankRows(rows, field!.read, values));
    return [ranks].flat().map((part) => ({ ...part, isDescending, areBlanksFirst }));
  };
}
