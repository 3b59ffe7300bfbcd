import {
  assertFunction,
  linkRows,
  markDescendants,
  NONE,
  toArray,
  treeFields,
  type RowOperation,
  type RowTransform,
  type TreeOptions,
} from '@rowpipe/common';
import { rowLocator } from './locate-rows';

export interface SearchOptions<Row> extends TreeOptions {
  /** Picks the matching rows, as searchtabular's `multipleColumns` does. It may return copies. */
  operation: RowOperation<Row>;
  /** `false` keeps only the matches and their ancestors. @default true */
  descendants?: boolean;
}

const ANCESTOR = 1;
const MATCH_OR_DESCENDANT = 2;

function keepWithReason(
  rows: readonly unknown[],
  reasons: Uint8Array,
  copies: Map<number, unknown>,
): unknown[] {
  const kept: unknown[] = [];
  for (let row = 0; row < rows.length; row++) {
    if (reasons[row]) kept.push(copies.size > 0 && copies.has(row) ? copies.get(row) : rows[row]);
  }
  return kept;
}

/**
 * Keeps every match with its ancestors and descendants, once each, in input order.
 *
 * @example search({ operation: multipleColumns({ columns, query }) })(rows)
 */
export function search<Row>(options: SearchOptions<Row>): RowTransform<Row>;
export function search(options: SearchOptions<unknown>): (rows: readonly unknown[]) => unknown[] {
  assertFunction('tree.search', 'operation', options?.operation);
  const fields = treeFields('tree.search', options);

  return (list) => {
    const rows = toArray('tree.search', 'rows', list);
    const matches = options.operation(rows as unknown[]);
    if (matches === rows) return rows as unknown[];

    const parents = linkRows(rows, fields);
    const locate = rowLocator(rows, fields);
    const copies = new Map<number, unknown>();
    const reasons = new Uint8Array(rows.length);
    // Copies of rows with no id cannot be traced back. They are roots, and go last.
    const untraced: unknown[] = [];

    for (const match of toArray('tree.search', 'result of operation', matches)) {
      const position = locate(match);
      if (position === undefined) {
        untraced.push(match);
        continue;
      }
      if (match !== rows[position]) copies.set(position, match);
      reasons[position] = MATCH_OR_DESCENDANT;
      for (let row = parents[position]!; row !== NONE && !reasons[row]; row = parents[row]!) {
        reasons[row] = ANCESTOR;
      }
    }

    if (options.descendants !== false) markDescendants(reasons, parents, MATCH_OR_DESCENDANT);
    const kept = keepWithReason(rows, reasons, copies);
    return untraced.length > 0 ? kept.concat(untraced) : kept;
  };
}
