import { blockOf, offsetOf, type Block } from './blocks';
import type { Numbers } from './chunked-list';
import { RowDraft } from './row-draft';
import { patchLimit, RowSet } from './row-set';

/** How far ahead a row is looked for, to step over rows that were removed or inserted. */
const LOOKAHEAD = 32;

/** More changes than this would take longer than a frame to note, however large the table is. */
const MAX_CHANGES = 10_000;

/** The slots are compared this many at a time, since copying them all would cost more than the scan. */
const SLICE_SIZE = 512;

/** How many rows of `next` from `index` on are those in `slots`. */
function countSame(
  blocks: readonly Block[],
  slots: Numbers,
  next: readonly unknown[],
  index: number,
): number {
  const most = Math.min(slots.length, next.length - index);
  let count = 0;
  for (; count < most; count++) {
    const slot = slots[count]!;
    // Unlike `===`, `Object.is` can tell that two references are one without loading the row.
    if (!Object.is(blocks[blockOf(slot)]![offsetOf(slot)], next[index + count])) break;
  }
  return count;
}

/** Tells what became of the row in the first of `slots`, which is not the one at `index`. */
function classify(
  rows: RowSet,
  slots: Numbers,
  next: readonly unknown[],
  index: number,
): 'removed' | 'inserted' | 'replaced' {
  if (index === next.length) return 'removed';
  if (slots.length === 0) return 'inserted';
  const row = rows.storedAt(slots[0]!);
  for (let ahead = 1; ahead <= LOOKAHEAD; ahead++) {
    if (ahead < slots.length && Object.is(rows.storedAt(slots[ahead]!), next[index]))
      return 'removed';
    if (index + ahead < next.length && Object.is(next[index + ahead], row)) return 'inserted';
  }
  return 'replaced';
}

/**
 * The version of `rows` that holds a new array, found in one scan by identity. An array that has
 * little in common with them starts anew.
 */
export function replaceRows(rows: RowSet, next: readonly unknown[]): RowSet {
  const { order, blocks, ids } = rows.data;
  const draft = new RowDraft(rows);
  const limit = Math.min(patchLimit(rows), MAX_CHANGES);
  let changes = 0;
  let old = 0;
  let index = 0;

  while (old < order.length || index < next.length) {
    const slots = order.slice(old, Math.min(old + SLICE_SIZE, order.length));
    const same = countSame(blocks, slots, next, index);
    old += same;
    index += same;
    if (same > 0) continue;
    if (++changes > limit) return RowSet.from(next, ids.idOf);

    const change = classify(rows, slots, next, index);
    if (change === 'removed') draft.remove(slots[0]!);
    else if (change === 'inserted') draft.insert(next[index++], slots[0]);
    else draft.replace(slots[0]!, next[index++]);
    if (change !== 'inserted') old++;
  }
  return changes > 0 ? draft.toRows(next) : rows;
}
