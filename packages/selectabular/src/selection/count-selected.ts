import { optionError } from '@rowpipe/common';
import { assertSelection, type RowSelection } from './selection';
import type { Checked } from './selection-state';

export interface CountSelectedOptions {
  selection: RowSelection;
  /** How many rows can be selected. Only a selection of all but some needs it. */
  total?: number;
}

/**
 * How many rows are selected, with no need to load them.
 *
 * @example countSelected({ selection: { except: true, ids: [7] }, total: 900 }) // 899
 */
export function countSelected(options: CountSelectedOptions): number {
  assertSelection('countSelected', options);
  const { selection, total } = options;
  if (!selection.except) return selection.ids.length;
  if (typeof total !== 'number')
    throw optionError('countSelected', 'total', 'the number of rows', total);
  return Math.max(0, total - selection.ids.length);
}

/** What the header's checkbox shows for rows that are counted, and not all loaded. */
export function stateOfTotal(selection: RowSelection, total: number): Checked {
  const count = countSelected({ selection, total });
  return count <= 0 ? false : count >= total ? true : 'mixed';
}
