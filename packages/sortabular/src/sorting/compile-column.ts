import {
  assertArray,
  assertFunction,
  assertOneOf,
  compileCellModel,
  orderReader,
  valueText,
  type BlankPlace,
  type CellModel,
  type Column,
  type Field,
  type Reader,
  type RowSet,
} from '@rowpipe/common';
import { sortingOf } from '../column-sorting';
import type { RankedColumn } from './order-by-ranks';
import { rankIntegers, rankRows, rankWithComparator } from './rank-rows';
import { textOrder, type Locale } from './text-order';
import { valueOrder } from './value-order';

export const BLANK_PLACES = ['last', 'first', 'lowest', 'highest'];

/** A fixed order may list a typed column's values in any stored form, or its labels. */
function fixedOrderField(model: CellModel, order: readonly unknown[]): Field {
  const readOrder = orderReader(model);
  const listed = new Map(order.map((item) => [model.read(item) ?? item, item]));
  const read: Reader = (row) => listed.get(model.read(model.resolved(row))) ?? readOrder(row);
  return model.field(`order ${order.map(valueText)}`, read);
}

/** Checks a sorted column's options, and makes its ranking function if it has anything to rank. */
export function compileColumn(
  column: Column | undefined,
  direction: string,
  defaults: { locale: Locale; timeZone: string | undefined; blanks: BlankPlace },
): ((rows: readonly unknown[], cached: RowSet | undefined) => RankedColumn[]) | undefined {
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

  return (rows, cached) => {
    const ranks = compare
      ? rankWithComparator(rows, model && ((row) => model.convert(model.resolved(row))), compare)
      : (cached?.ranks(field!, values) ??
        (order ? undefined : rankIntegers(rows, field!.read)) ??
        rankRows(rows, field!.read, values));
    return [ranks].flat().map((part) => ({ ...part, isDescending, areBlanksFirst }));
  };
}
