import { CHEAP_STEP_SIZE, type Work } from '@rowpipe/common';
import { BLOCK_SIZE, blockOf, offsetOf } from '../rows/blocks';
import { ChunkedList, type Numbers } from '../rows/chunked-list';

/** For each block of slots, a 1 for each row that matches. */
export type Mask = readonly Uint8Array[];

export const isMarked = (mask: Mask, slot: number): boolean =>
  mask[blockOf(slot)]?.[offsetOf(slot)] === 1;

/** A copy of the mask in which each of `slots` is marked or not. It shares the blocks that stay the same. */
export function withMarks(mask: Mask, slots: readonly number[], marked: ReadonlySet<number>): Mask {
  const next = mask.slice();
  for (const slot of slots) {
    if (isMarked(next, slot) === marked.has(slot)) continue;
    const index = blockOf(slot);
    if (next[index] === mask[index])
      next[index] = mask[index]?.slice() ?? new Uint8Array(BLOCK_SIZE);
    next[index]![offsetOf(slot)] = Number(marked.has(slot));
  }
  return next;
}

/** Appends the marked slots of a chunk to `kept` from `count` on, and returns the new count. */
function keepChunk(kept: Uint32Array, count: number, chunk: Numbers, marks: Uint8Array): number {
  let next = count;
  // No branch on the mark: whether a row matches is too random for the processor to guess.
  for (let index = 0; index < chunk.length; index++) {
    const slot = chunk[index]!;
    kept[next] = slot;
    next += marks[slot]!;
  }
  return next;
}

/** The marked slots of a list, in its order. */
export function* keepMarked(list: ChunkedList, mask: Mask, blockCount: number): Work<ChunkedList> {
  const marks = new Uint8Array(Math.max(blockCount, mask.length) * BLOCK_SIZE);
  mask.forEach((block, index) => marks.set(block, index * BLOCK_SIZE));

  const kept = new Uint32Array(list.length);
  let count = 0;
  for (const [index, chunk] of list.chunks.entries()) {
    count = keepChunk(kept, count, chunk, marks);
    if ((index + 1) % (CHEAP_STEP_SIZE / BLOCK_SIZE) === 0) yield;
  }
  return ChunkedList.from(kept.slice(0, count));
}
