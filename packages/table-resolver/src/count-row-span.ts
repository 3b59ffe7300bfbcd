import { toArray } from '@rowpipe/common';
import { levelsOf } from './column-tree';

/**
 * How many header rows nested columns need.
 *
 * @example countRowSpan([a, { children: [b, c] }]) // 2
 */
export function countRowSpan(columns: readonly object[]): number {
  return levelsOf(toArray('countRowSpan', 'columns', columns), 'children').length;
}
