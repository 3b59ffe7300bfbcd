import {
  assertFunction,
  assertObject,
  assertOneOf,
  engineOf,
  finish,
  pick,
  toArray,
  transformList,
  type BlankPlace,
  type CacheOptions,
  type Column,
  type RowTransform,
} from '@rowpipe/common';
import { BLANK_PLACES, compileColumn, type SortedColumn } from './sorting/compile-column';
import { orderByRanks } from './sorting/order-by-ranks';
import { sortWithFunction, type SortFunction } from './sorting/sort-with-function';
import { assertLocale } from './sorting/text-order';
import { inPriorityOrder } from './state/sorting-columns';
import { byIndex } from './strategies';
import type { SortingColumns, Strategy } from './types';

export interface SorterOptions<Row> extends CacheOptions {
  columns: readonly Column<Row>[];
  sortingColumns?: SortingColumns | null;
  /** @default strategies.byIndex */
  strategy?: Pick<Strategy, 'getColumn'>;
  /** Replaces the built-in sorter, and with it `locale`, `blanks` and each column's `sort`. */
  sort?: SortFunction<NoInfer<Row>>;
  /** The language whose alphabet orders text. @default the user's */
  locale?: string | readonly string[];
  /** The zone of times that name none. @default the user's */
  timeZone?: string;
  /** Where blanks go, unless a column says otherwise. @default 'last' */
  blanks?: BlankPlace;
}

/**
 * Sorts rows by the columns in `sortingColumns`. Ties keep their order.
 *
 * @example sorter({ columns, sortingColumns: { 0: { direction: 'asc', position: 0 } } })(rows)
 */
export function sorter<Row>(options: SorterOptions<Row>): RowTransform<Row>;
export function sorter(options: SorterOptions<unknown>): (rows: readonly unknown[]) => unknown[] {
  const {
    sortingColumns,
    strategy = byIndex,
    sort,
    locale,
    timeZone,
    blanks = 'last',
  } = options ?? {};
  if (sortingColumns) assertObject('sorter', 'sortingColumns', sortingColumns);
  if (sort != null) assertFunction('sorter', 'sort', sort);
  assertFunction('sorter', 'strategy.getColumn', strategy?.getColumn);
  assertOneOf('sorter', 'blanks', BLANK_PLACES, blanks);
  assertLocale(locale);
  const cache = engineOf('sorter', options ?? {});

  let rankers: SortedColumn[] | undefined;

  function sortByRanks(rows: readonly unknown[]): unknown[] {
    const cached = cache?.open(rows);
    const ranked = rankers!.flatMap((column) =>
      column.direct(column.cachedRanks(cached) ?? finish(column.rank(rows))),
    );
    const order = finish(orderByRanks(ranked));
    return cached ? cached.at(order).toRows() : pick(rows, order);
  }

  return (rows) => {
    // Columns may still be missing when the transform is made, as long as it is not run.
    const columns = toArray('sorter', 'columns', options?.columns);
    if (!sortingColumns) return rows as unknown[];

    const sorted = inPriorityOrder(sortingColumns)
      .map(([id, { direction }]) => ({ column: strategy.getColumn(columns, id), direction }))
      .filter(({ column }) => column?.sortable !== false);
    if (sort) {
      return sortWithFunction(rows, sorted, sort);
    }

    // Kept, as a deep tree runs this for every set of siblings, and a collator is slow to make.
    rankers ??= sorted.flatMap(
      ({ column, direction }) =>
        compileColumn(column, direction, { locale, timeZone, blanks }) ?? [],
    );
    if (rankers.length === 0) return rows as unknown[];

    return transformList('sorter', rows, sortByRanks);
  };
}
