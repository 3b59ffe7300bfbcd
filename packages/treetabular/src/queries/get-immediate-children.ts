import { treeFields } from '@rowpipe/common';
import { getChildren } from './get-children';
import type { QueryOptions } from './query-options';

/**
 * The children of a row, without their own descendants.
 *
 * @example getImmediateChildren({ index: 0 })([root, child, grandchild]) // [child]
 */
export function getImmediateChildren(options: QueryOptions): <Row>(rows: readonly Row[]) => Row[] {
  const { idOf, parentOf } = treeFields('tree.getImmediateChildren', options);
  const descendantsIn = getChildren(options);

  return (rows) => {
    const id = idOf(rows[options?.index]);
    return descendantsIn(rows).filter((row) => parentOf(row) === id);
  };
}
