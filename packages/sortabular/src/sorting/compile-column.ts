import {
  assertArray,
  assertFunction,
  assertOneOf,
  compileCellModel,
  isBlank,
  orderReader,
  valueText,
  type BlankPlace,
  type CellModel,
  type Column,
  type Field,
  type Ranks,
  type Reader,
  type RowSet,
  type Work,
} from '@rowpipe/common';
import { sortingOf } from '../column-sorting';
import type { RankedColumn } from './order-by-ranks';
import { rankRows, rankWithComparator } from './rank-rows';
import { textOrder, type Locale } from './text-order';
import { valueOrder } from './value-order';

export const BLANK_PLACES = ['last', 'first', 'lowest', 'highest'];

/** One column of a sort, compiled. It orders many rows by ranks, and single ones by comparing. */
export interface SortedColumn {
  /** The rows' ranks, in digits that sort as columns would. They are the same in both directions. */
  rank(rows: readonly unknown[]): Work<Ranks[]>;
  cachedRanks(cached: RowSet | undefined): Ranks[] | undefined;
  /** Adds the direction to ranks. */
  direct(ranks: Ranks[]): RankedColumn[];
  /** Makes a function that is negative for the rows that come before this one, and 0 for its ties. */
  compareTo(row: unknown): (other: unknown) => number;
  /** The order is the user's function. */
  hasComparator: boolean;
  /**
   * Whether a row has a value for a comparator that may read rows alone. If none of the sorted rows
   * has one, none counts as a blank, and `compareTo` does not apply.
   */
  hasValue?(row: unknown): boolean;
}

/** A fixed order may list a typed column's values in any stored form, or its labels. */
function fixedOrderField(model: CellModel, order: readonly unknown[]): Field {
  const readOrder = orderReader(model);
  const listed = new Map(order.map((item) => [model.read(item) ?? item, item]));
  const read: Reader = (row) => listed.get(model.read(model.resolved(row))) ?? readOrder(row);
  return model.field(`order ${order.map(valueText)}`, read);
}

/** Checks a sorted column's options, and compiles it if it has anything to sort by. */
export function compileColumn(
  column: Column | undefined,
  direction: string,
  defaults: { locale: Locale; timeZone: string | undefined; blanks: BlankPlace },
): SortedColumn | undefined {
  const { locale, timeZone } = defaults;
  const model = compileCellModel('sorter', column, { locale: [locale].flat()[0], timeZone });
  const sorting = sortingOf(column);
  const { compare, order, inverted = false, blanks = defaults.blanks } = sorting;
  // Stored state can outlive a column.
  if (direction === '' || (!model && !compare)) return undefined;

  assertOneOf('sorter', 'direction in sortingColumns', ['asc', 'desc'], direction);
  assertOneOf('sorter', 'column.sort.blanks', BLANK_PLACES, blanks);
  if (compare !== undefined) assertFunction('sorter', 'column.sort.compare', compare);
  if (order !== undefined) assertArray('sorter', 'column.sort.order', order);
  if (compare && order)
    throw new Error('sorter: Invalid column.sort. It takes compare or order, not both.');

  const field =
    model && (order ? fixedOrderField(model, order) : model.field('order', orderReader(model)));
  const values = valueOrder(textOrder(sorting, locale), order);
  const isDescending = (direction === 'desc') !== inverted;
  const areBlanksFirst = blanks === 'first' || blanks === (isDescending ? 'highest' : 'lowest');

  const readCompared: Reader | undefined = model && ((row) => model.convert(model.resolved(row)));
  const read = compare ? (readCompared ?? (() => undefined)) : field!.read;
  const isBlankValue = compare
    ? (value: unknown) => Boolean(model) && isBlank(value)
    : values.isBlank;
  const compareValues = compare ?? values.compare;
  const sign = isDescending ? -1 : 1;
  const blankSign = areBlanksFirst ? -1 : 1;

  return {
    rank: (rows) =>
      compare ? rankWithComparator(rows, readCompared, compare) : rankRows(rows, read, values),
    cachedRanks: (cached) => (compare ? undefined : cached?.ranks(field!, values)),
    direct: (ranks) => ranks.map((digit) => ({ ...digit, isDescending, areBlanksFirst })),
    compareTo(row) {
      const value = read(row);
      if (isBlankValue(value)) return (other) => (isBlankValue(read(other)) ? 0 : -blankSign);
      return (other) => {
        const own = read(other);
        return isBlankValue(own) ? blankSign : sign * compareValues(own, value, other, row);
      };
    },
    hasComparator: compare !== undefined,
    hasValue: model && compare && compare.length > 2 ? (row) => read(row) !== undefined : undefined,
  };
}
