import { haveSameItems, NONE } from '@rowpipe/common';
import type { RowId, RowSelection } from 'selectabular/rows';
import type { RowSet } from '../rows/row-set';

const hasId = (rows: RowSet, id: unknown): boolean => rows.slotOf(id) !== NONE;

const countPresent = (ids: readonly RowId[], sets: readonly RowSet[]): number =>
  ids.reduce<number>((count, id) => count + Number(sets.some((rows) => hasId(rows, id))), 0);

/** The parts of two lists that are left when what they start and end with alike is cut off. */
function differingParts<Item>(a: readonly Item[], b: readonly Item[]): [Item[], Item[]] {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < shorter && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return [a.slice(start, a.length - end), b.slice(start, b.length - end)];
}

/**
 * Makes a function that counts the ids which belong to a row of one of the sets. After a tick, it
 * looks up only the ids that differ from the last ones.
 */
export function presenceCounter(): (ids: readonly RowId[], sets: readonly RowSet[]) => number {
  let last = { ids: [] as readonly RowId[], idSets: [] as object[], count: 0 };
  return (ids, sets) => {
    const idSets = sets.map(({ data }) => data.idSet);
    if (!haveSameItems(idSets, last.idSets)) last = { ids: [], idSets, count: 0 };
    if (ids === last.ids) return last.count;
    const [gone, added] = differingParts(last.ids, ids);
    const count = last.count - countPresent(gone, sets) + countPresent(added, sets);
    last = { ids, idSets, count };
    return count;
  };
}

/** The selection without the rows that were there before and are now gone. It is the same object if there are none. */
export function withoutRemoved(selection: RowSelection, before: RowSet, now: RowSet): RowSelection {
  if (before.data.idSet === now.data.idSet) return selection;
  const missing = selection.ids.filter((id) => !hasId(now, id));
  const removed = new Set(missing.filter((id) => hasId(before, id)));
  if (removed.size === 0) return selection;
  return { ...selection, ids: selection.ids.filter((id) => !removed.has(id)) };
}
