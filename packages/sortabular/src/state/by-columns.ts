import type { SortingColumns } from '../types';
import { cycle, type CycleOptions } from './cycle';

/**
 * The next sort state, adding the selected column behind the others to break their ties.
 *
 * @example byColumns({ sortingColumns, selectedColumn: 1 })
 */
export function byColumns(options: CycleOptions): SortingColumns {
  return cycle('byColumns', options, ({ state, key, previous, direction }) => ({
    ...state,
    [key]: { direction, position: previous ? previous.position : Object.keys(state).length },
  }));
}
