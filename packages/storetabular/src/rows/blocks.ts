// Each row has a slot: a number that stays the same while the row is edited, and while others come
// and go. Slots are kept in blocks, and a change copies only the block that it touches.

const BLOCK_BITS = 8;

export const BLOCK_SIZE = 1 << BLOCK_BITS;

export const blockOf = (slot: number): number => slot >>> BLOCK_BITS;

export const offsetOf = (slot: number): number => slot & (BLOCK_SIZE - 1);

/** Fills the slot of a removed row, until an inserted one takes it. */
export const VACANT = Symbol('vacant');

export type Block = readonly unknown[];

/** The offsets at which two versions of a block hold different rows. No row is read for that. */
export function differences(a: Block, b: Block): number[] {
  const offsets: number[] = [];
  if (a === b) return offsets;
  const shared = Math.min(a.length, b.length);
  for (let offset = 0; offset < shared; offset++)
    if (!Object.is(a[offset], b[offset])) offsets.push(offset);
  for (let offset = shared; offset < Math.max(a.length, b.length); offset++) offsets.push(offset);
  return offsets;
}
