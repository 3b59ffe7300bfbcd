import {
  acceptingLists,
  isList,
  linkRows,
  treeFields,
  treeOrder,
  type AnyRowTransform,
  type TreeOptions,
} from '@rowpipe/common';

/**
 * Puts each row's descendants right after it. Siblings keep their order, and no row is lost: one
 * whose parent is missing, or the first row of a cycle, is placed as a root.
 *
 * @example fixOrder()([leafOfX, y, x]) // [y, x, leafOfX]
 */
export function fixOrder<Row>(options?: TreeOptions): AnyRowTransform<Row>;
export function fixOrder(options?: TreeOptions): (rows: readonly unknown[]) => unknown[] {
  const fields = treeFields('tree.fixOrder', options);

  const putInOrder = acceptingLists('tree.fixOrder', (rows) => {
    const order = treeOrder(linkRows(rows, fields));
    return rows.map((_, place) => rows[order[place]!]);
  });

  // Whatever stands for rows that have not loaded yet passes through.
  return (rows) => (isList(rows) ? putInOrder(rows) : rows);
}
