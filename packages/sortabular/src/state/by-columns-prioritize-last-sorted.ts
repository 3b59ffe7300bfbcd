import type { SortingColumns } from '../types';
import { cycle, type CycleOptions } from './cycle';
import { shift } from './sorting-columns';

/**
 * The next sort state, putting the selected column in front of the others.
 *
 * @example byColumnsPrioritizeLastSorted({ sortingColumns, selectedColumn: 1 })
 */
export function byColumnsPrioritizeLastSorted(options: CycleOptions): SortingColumns {
  return cycle('byColumnsPrioritizeLastSorted', options, ({ state, key, previous, direction }) => ({
    ...shift(state, 1, (position) => !previous || position < previous.position),
    [key]: { direction, position: 0 },
  }));
}
