import { toArray } from '@rowpipe/common';
import { childrenOf, type NestedColumnsOptions } from './column-tree';

/**
 * The leaves of nested columns, left to right: the ones that have cells.
 *
 * @example columnChildren({ columns: [a, { children: [b, c] }] }) // [a, b, c]
 */
export function columnChildren<Column extends object>(
  options: NestedColumnsOptions<Column>,
): Column[] {
  const { childrenField = 'children' } = options ?? {};
  const columns = toArray('columnChildren', 'columns', options?.columns);

  const leaves: Column[] = [];
  const pending = [...columns].reverse();
  while (pending.length > 0) {
    const column = pending.pop()!;
    const children = childrenOf(column, childrenField);
    if (children.length === 0) leaves.push(column);
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]!);
  }
  return leaves;
}
