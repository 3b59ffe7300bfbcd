import { treeFields } from '@rowpipe/common';
import { getParents } from './get-parents';
import type { QueryOptions } from './query-options';

/**
 * How deep a row is. A root is at level 0.
 *
 * @example getLevel({ index: 2 })([root, child, grandchild]) // 2
 */
export function getLevel(options: QueryOptions): (rows: readonly unknown[]) => number {
  treeFields('tree.getLevel', options);
  const parentsIn = getParents(options);
  return (rows) => parentsIn(rows).length;
}
