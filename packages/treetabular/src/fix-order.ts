import {
  assertArray,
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

  return (rows) => {
    // Rows that have not loaded yet pass through.
    if (rows == null) return rows;
    assertArray('tree.fixOrder', 'rows', rows);
    const order = treeOrder(linkRows(rows, fields));
    return rows.map((_, place) => rows[order[place]!]);
  };
}
