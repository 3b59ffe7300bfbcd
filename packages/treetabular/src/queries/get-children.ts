import { treeFields } from '@rowpipe/common';
import type { QueryOptions } from './query-options';

/**
 * All the descendants of a row.
 *
 * @example getChildren({ index: 0 })([root, child, grandchild]) // [child, grandchild]
 */
export function getChildren(options: QueryOptions): <Row>(rows: readonly Row[]) => Row[] {
  const { idOf, parentOf } = treeFields('tree.getChildren', options);
  const index = options?.index;

  return (rows) => {
    const family = new Set([idOf(rows[index])]);
    let end = index + 1;
    for (; end < rows.length; end++) {
      const parentId = parentOf(rows[end]);
      if (parentId == null || !family.has(parentId)) break;
      family.add(idOf(rows[end]));
    }
    return end > index + 1 ? rows.slice(index + 1, end) : [];
  };
}
