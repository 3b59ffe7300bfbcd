import type { SortingColumns } from '../types';
import { cycle, type CycleOptions } from './cycle';

/**
 * The next sort state, sorting by the selected column alone.
 *
 * @example byColumn({ sortingColumns, selectedColumn: 1 }) // { 1: { direction: 'asc', position: 0 } }
 */
export function byColumn(options: CycleOptions): SortingColumns {
  return cycle(
    'byColumn',
    options,
    ({ key, direction }) => ({ [key]: { direction, position: 0 } }),
    () => ({}),
  );
}
