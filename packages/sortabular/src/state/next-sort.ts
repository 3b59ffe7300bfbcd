import { assertObject, optionError, type Column } from '@rowpipe/common';
import { sortingOf } from '../column-sorting';
import type { SortingColumns } from '../types';
import { byColumn } from './by-column';
import { byColumns } from './by-columns';
import { inPriorityOrder, type ColumnId } from './sorting-columns';

export interface SortRules {
  /** The most columns that can be sorted at once. One more pushes out the oldest. */
  maxColumns?: number;
  /** Whether a third click ends a column's sort. @default true */
  removable?: boolean;
  /** The same, for a click that adds to the sorted columns. @default removable */
  multiRemovable?: boolean;
}

export interface NextSortOptions<Row> extends SortRules {
  sortingColumns?: SortingColumns | null;
  selectedColumn: ColumnId;
  /** The selected column, for its `sortable` and `sort`. */
  column?: Column<Row>;
  /** Adds the column to those that are sorted, instead of replacing them. @default false */
  multi?: boolean;
}

export function assertMaxColumns(caller: string, { maxColumns = 1 }: SortRules): void {
  if (!(maxColumns >= 1)) throw optionError(caller, 'maxColumns', 'a number from 1', maxColumns);
}

/**
 * The sort state after a click on a header, under the table's rules and the column's own.
 *
 * @example nextSort({ sortingColumns, selectedColumn: 'age', column, multi: event.shiftKey })
 */
export function nextSort<Row>(options: NextSortOptions<Row>): SortingColumns {
  assertObject('nextSort', 'options', options);
  assertMaxColumns('nextSort', options);
  const { selectedColumn, column, maxColumns = Infinity } = options;
  const { removable = true, multiRemovable = removable } = options;
  const sortingColumns = options.sortingColumns ?? {};
  if (column?.sortable === false) return sortingColumns;

  const sorting = sortingOf(column);
  const isAdding = options.multi && sorting.multi !== false;
  const [first, second] = sorting.descendingFirst ? ['desc', 'asc'] : ['asc', 'desc'];
  const canEnd = isAdding ? multiRemovable : removable;
  const sortingOrder = { FIRST: first, '': first, [first]: second, [second]: canEnd ? '' : first };

  const next = (isAdding ? byColumns : byColumn)({ sortingColumns, selectedColumn, sortingOrder });
  const kept = inPriorityOrder(next);
  while (kept.length > maxColumns) {
    kept.splice(
      kept.findIndex(([key]) => key !== String(selectedColumn)),
      1,
    );
  }
  return Object.fromEntries(kept.map(([key, sort], position) => [key, { ...sort, position }]));
}
