import { assertArray, columnId, landingIndex, siblingLists, type Column } from '@rowpipe/common';

export interface OrderAfterMoveOptions<Row> {
  /** As they are arranged now, with the hidden ones. */
  columns: readonly Column<Row>[];
  sourceId: string;
  targetId: string;
  /** Which side of the target the source lands on. @default the side away from the source */
  place?: 'before' | 'after';
}

/**
 * The `order` for `arrangeColumns` after a column has moved beside one of its siblings.
 *
 * @example orderAfterMove({ columns: [a, b, c], sourceId: 'c', targetId: 'a' }) // ['c', 'a', 'b']
 */
export function orderAfterMove<Row>(options: OrderAfterMoveOptions<Row>): string[] {
  assertArray('orderAfterMove', 'columns', options?.columns);
  const { sourceId, targetId, place } = options;

  return siblingLists(options.columns).flatMap((siblings) => {
    const ids = siblings.flatMap((column) => columnId(column) ?? []);
    const from = ids.indexOf(sourceId);
    const to = ids.indexOf(targetId);
    if (from < 0 || to < 0 || from === to) return ids;
    ids.splice(from, 1);
    ids.splice(landingIndex(from, to, place), 0, sourceId);
    return ids;
  });
}
