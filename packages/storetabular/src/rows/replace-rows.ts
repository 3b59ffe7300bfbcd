import { RowDraft } from './row-draft';
import { patchLimit, RowSet } from './row-set';
import type { Numbers } from './chunked-list';

/** How far ahead a row is looked for, to step over rows that were removed or inserted. */
const LOOKAHEAD = 32;

/** More changes than this would take longer than a frame to note, however large the table is. */
const MAX_CHANGES = 10_000;

/** How many rows of `next` from `index` on are those of `slots` from `old` on. */
function countSame(
  rows: RowSet,
  slots: Numbers,
  old: number,
  next: readonly unknown[],
  index: number,
): number {
  const most = Math.min(slots.length - old, next.length - index);
  let count = 0;
  // Unlike `===`, `Object.is` can tell that two references are one without loading the row.
  while (count < most && Object.is(rows.storedAt(slots[old + count]!), next[index + count]))
    count++;
  return count;
}

/**
 * The version of `rows` that holds a new array, found in one scan by identity. An array that has
 * little in common with them starts anew.
 */
export function replaceRows(rows: RowSet, next: readonly unknown[]): RowSet {
  const slots = rows.order.slice();
  const draft = new RowDraft(rows);
  const limit = Math.min(patchLimit(rows), MAX_CHANGES);
  let old = 0;
  let index = 0;

  /** Tells what became of the row at `old`, which is not the one at `index`. */
  function classify(): 'removed' | 'inserted' | 'replaced' {
    if (index === next.length) return 'removed';
    if (old === slots.length) return 'inserted';
    const row = rows.storedAt(slots[old]!);
    for (let ahead = 1; ahead <= LOOKAHEAD; ahead++) {
      const later = slots[old + ahead];
      if (later !== undefined && Object.is(rows.storedAt(later), next[index])) return 'removed';
      if (index + ahead < next.length && Object.is(next[index + ahead], row)) return 'inserted';
    }
    return 'replaced';
  }

  for (let changes = 0; changes <= limit; changes++) {
    const same = countSame(rows, slots, old, next, index);
    old += same;
    index += same;
    if (old === slots.length && index === next.length)
      return changes > 0 ? draft.toRows(next) : rows;

    const change = classify();
    if (change === 'removed') draft.remove(slots[old++]!);
    else if (change === 'inserted') draft.insert(next[index++], slots[old]);
    else draft.replace(slots[old++]!, next[index++]);
  }
  return RowSet.from(next, rows.data.ids.idOf);
}
