import {
  assertArray,
  linkRows,
  NONE,
  treeFields,
  treeOrder,
  type AnyRowTransform,
  type TreeOptions,
} from '@rowpipe/common';
import { pageInfo } from './page-info';
import { assertPageOptions, type PageOptions } from './page-options';

/**
 * Keeps one page of a tree's roots, each with all its descendants. `perPage` counts roots.
 *
 * @example paginateTree({ page: 1, perPage: 1 })([a, childOfA, b]) // [a, childOfA]
 */
export function paginateTree<Row>(options: PageOptions & TreeOptions): AnyRowTransform<Row>;
export function paginateTree(
  options: PageOptions & TreeOptions,
): (rows: readonly unknown[]) => unknown[] {
  assertPageOptions('paginateTree', options);
  const fields = treeFields('paginateTree', options);

  return (rows) => {
    assertArray('paginateTree', 'rows', rows);
    const parents = linkRows(rows, fields);
    const rootNumbers = new Uint32Array(rows.length);
    let total = 0;
    for (const row of treeOrder(parents)) {
      if (parents[row] === NONE) total++;
      rootNumbers[row] = total;
    }

    const { pageCount, from, to } = pageInfo({ ...options, total });
    if (pageCount === 1) return rows as unknown[];
    return rows.filter((_, row) => rootNumbers[row]! >= from && rootNumbers[row]! <= to);
  };
}

/**
 * The number of roots: the `total` that goes with `paginateTree`.
 *
 * @example countRoots()([a, childOfA, b]) // 2
 */
export function countRoots(options?: TreeOptions): (rows: readonly unknown[]) => number {
  const fields = treeFields('countRoots', options);
  return (rows) => {
    assertArray('countRoots', 'rows', rows);
    return linkRows(rows, fields).filter((parent) => parent === NONE).length;
  };
}
