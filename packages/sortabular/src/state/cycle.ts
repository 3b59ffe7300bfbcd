import { assertObject, optionError } from '@rowpipe/common';
import type { ColumnSort, SortingColumns, SortingOrder } from '../types';
import { sortOf, without, type ColumnId } from './sorting-columns';

export interface CycleOptions {
  sortingColumns?: SortingColumns | null;
  /** The key of the column that the user chose. Without one, the state is returned as it is. */
  selectedColumn?: ColumnId;
  /** @default { FIRST: 'asc', asc: 'desc', desc: '' } */
  sortingOrder?: SortingOrder;
}

export interface Step {
  state: SortingColumns;
  key: ColumnId;
  /** How the column was sorted, if it was. */
  previous: ColumnSort | undefined;
  direction: string;
}

const DEFAULT_ORDER: SortingOrder = { FIRST: 'asc', '': 'asc', asc: 'desc', desc: '' };

/** Takes the selected column one step along its cycle, and lets `place` build the new state. */
export function cycle(
  caller: string,
  options: CycleOptions,
  place: (step: Step) => SortingColumns,
  remove: (state: SortingColumns, key: ColumnId) => SortingColumns = without,
): SortingColumns {
  assertObject(caller, 'options', options);
  const { sortingColumns, selectedColumn: key, sortingOrder = DEFAULT_ORDER } = options;
  // With no column selected, the caller gets back whatever it passed.
  if (key === undefined || Number(key) < 0) return sortingColumns as SortingColumns;
  if (typeof sortingOrder?.FIRST !== 'string') {
    throw optionError(caller, 'sortingOrder', 'an object with a FIRST direction', sortingOrder);
  }

  const state = sortingColumns ?? {};
  const previous = sortOf(state, key);
  if (!previous) return place({ state, key, previous, direction: sortingOrder.FIRST });

  const direction = sortingOrder[previous.direction];
  return direction ? place({ state, key, previous, direction }) : remove(state, key);
}
