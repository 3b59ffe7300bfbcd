import {
  assertArray,
  assertFunction,
  assertObject,
  assertOneOf,
  cellReader,
  columnKey,
  type Column,
  type RowTransform,
} from '@rowpipe/common';
import { collatorFor } from './sorting/collator';
import { orderByRanks } from './sorting/order-by-ranks';
import { rankValues } from './sorting/rank-values';
import { sortWithFunction, type SortFunction } from './sorting/sort-with-function';
import { inPriorityOrder } from './state/sorting-columns';
import { byIndex } from './strategies';
import type { SortingColumns, Strategy } from './types';

export interface SorterOptions<Row> {
  columns: readonly Column<Row>[];
  sortingColumns?: SortingColumns | null;
  /** @default strategies.byIndex */
  strategy?: Pick<Strategy, 'getColumn'>;
  /** Replaces the built-in sorter, and with it `locale` and `blanks`. lodash's `orderBy` fits. */
  sort?: SortFunction<NoInfer<Row>>;
  /** The language whose alphabet orders text. @default the user's */
  locale?: string | readonly string[];
  /** Where blanks go, in both directions. @default 'last' */
  blanks?: 'last' | 'first';
}

/**
 * Sorts rows by the columns in `sortingColumns`. Ties keep their order.
 *
 * @example sorter({ columns, sortingColumns: { 0: { direction: 'asc', position: 0 } } })(rows)
 */
export function sorter<Row>(options: SorterOptions<Row>): RowTransform<Row>;
export function sorter(options: SorterOptions<unknown>): (rows: readonly unknown[]) => unknown[] {
  const {
    columns,
    sortingColumns,
    strategy = byIndex,
    sort,
    locale,
    blanks = 'last',
  } = options ?? {};
  if (sortingColumns) assertObject('sorter', 'sortingColumns', sortingColumns);
  if (sort != null) assertFunction('sorter', 'sort', sort);
  assertFunction('sorter', 'strategy.getColumn', strategy?.getColumn);
  assertOneOf('sorter', 'blanks', ['last', 'first'], blanks);
  const compareText = collatorFor(locale);

  return (rows) => {
    // Columns may still be missing when the transform is made, as long as it is not run.
    assertArray('sorter', 'columns', columns);
    if (!sortingColumns) return rows as unknown[];

    const sorted = inPriorityOrder(sortingColumns).map(([id, { direction }]) => ({
      key: columnKey(strategy.getColumn(columns, id)),
      direction,
    }));
    if (sort) return sortWithFunction(rows, sorted, sort);

    // Stored state can outlive a column.
    const active = sorted.filter(({ key, direction }) => key !== undefined && direction !== '');
    if (active.length === 0) return rows as unknown[];

    assertArray('sorter', 'rows', rows);
    return orderByRanks(
      rows,
      active.map(({ key, direction }) => {
        assertOneOf('sorter', 'direction in sortingColumns', ['asc', 'desc'], direction);
        return {
          ...rankValues(rows, cellReader(key!), compareText),
          isDescending: direction === 'desc',
          areBlanksFirst: blanks === 'first',
        };
      }),
    );
  };
}
