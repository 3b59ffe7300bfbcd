import { treeFields } from '@rowpipe/common';
import type { QueryOptions } from './query-options';

/**
 * The ancestors of a row, the root first.
 *
 * @example getParents({ index: 2 })([root, child, grandchild]) // [root, child]
 */
export function getParents(options: QueryOptions): <Row>(rows: readonly Row[]) => Row[] {
  const { idOf, parentOf } = treeFields('tree.getParents', options);
  const index = options?.index;

  return <Row>(rows: readonly Row[]) => {
    const ancestors: Row[] = [];
    let wanted = parentOf(rows[index]);
    for (let above = index - 1; above >= 0 && wanted != null; above--) {
      const row = rows[above]!;
      if (idOf(row) !== wanted) continue;
      ancestors.push(row);
      wanted = parentOf(row);
    }
    return ancestors.reverse();
  };
}
