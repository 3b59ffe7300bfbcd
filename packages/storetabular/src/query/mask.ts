import type { Work } from '@rowpipe/common';
import { BLOCK_SIZE, blockOf, offsetOf } from '../rows/blocks';
import { ChunkedList, type Chunk } from '../rows/chunked-list';

/** For each block of slots, a 1 for each row that matches. */
export type Mask = readonly Uint8Array[];

const CHUNKS_PER_STEP = 32;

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
function keepChunk(kept: Uint32Array, count: number, chunk: Chunk, mask: Mask): number {
  let next = count;
  // No branch on the mark: whether a row matches is too random for the processor to guess.
  for (let index = 0; index < chunk.length; index++) {
    const slot = chunk[index]!;
    kept[next] = slot;
    next += mask[blockOf(slot)]?.[offsetOf(slot)] ?? 0;
  }
  return next;
}

/** The marked slots of a list, in its order. */
export function* keepMarked(list: ChunkedList, mask: Mask): Work<ChunkedList> {
  const kept = new Uint32Array(list.length);
  let count = 0;
  for (const [index, chunk] of list.chunks.entries()) {
    count = keepChunk(kept, count, chunk, mask);
    if ((index + 1) % CHUNKS_PER_STEP === 0) yield;
  }
  // A few matches must not keep the whole buffer alive.
  return ChunkedList.from(count < kept.length / 4 ? kept.slice(0, count) : kept.subarray(0, count));
}
