import { NONE } from '@rowpipe/common';
import type { RowId, RowSelection } from 'selectabular/rows';
import type { RowSet } from '../rows/row-set';

const hasId = (rows: RowSet, id: unknown): boolean => rows.slotOf(id) !== NONE;

/** How many of the ids belong to a row of one of the sets. */
export const countPresent = (ids: readonly RowId[], sets: readonly RowSet[]): number =>
  ids.reduce<number>((count, id) => count + Number(sets.some((rows) => hasId(rows, id))), 0);

/** The selection without the rows that were there before and are now gone. It is the same object if there are none. */
export function withoutRemoved(selection: RowSelection, before: RowSet, now: RowSet): RowSelection {
  if (before.data.idSet === now.data.idSet) return selection;
  const missing = selection.ids.filter((id) => !hasId(now, id));
  const removed = new Set(missing.filter((id) => hasId(before, id)));
  if (removed.size === 0) return selection;
  return { ...selection, ids: selection.ids.filter((id) => !removed.has(id)) };
}
