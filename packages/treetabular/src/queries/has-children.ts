import { isGroupRow, treeFields } from '@rowpipe/common';
import type { QueryOptions } from './query-options';

/**
 * Whether a row has children. A group row always has, though a closed one comes without them.
 *
 * @example hasChildren({ index: 0 })([root, child]) // true
 */
export function hasChildren(options: QueryOptions): (rows: readonly unknown[]) => boolean {
  const { idOf, parentOf } = treeFields('tree.hasChildren', options);
  const index = options?.index;

  return (rows) => {
    const id = idOf(rows[index]);
    return (id != null && parentOf(rows[index + 1]) === id) || isGroupRow(rows[index]);
  };
}
