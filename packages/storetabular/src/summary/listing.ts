import { inSteps, type Work } from '@rowpipe/common';
import { isFound, type Found } from '../query/found';
import { BLOCK_SIZE } from '../rows/blocks';
import type { ChunkedList } from '../rows/chunked-list';
import { fewChanges, type RowSet } from '../rows/row-set';

/** The matching rows, as groups and totals see them. */
export interface Listing {
  found: Found;
  /** The same slots as `found.rows`, with the real rows in place of any stand-ins. */
  rows: RowSet;
  /** Whether a row's place follows from that row alone. In a tree it does not. */
  isFlat: boolean;
}

/** The slots that tell one listing of a filter from another, unless they are too many to patch. */
export function changesBetween(old: Listing, next: Listing): number[] | undefined {
  if (old.found.filter !== next.found.filter) return undefined;
  if (old.found.list !== next.found.list && !(old.isFlat && next.isFlat)) return undefined;
  const placed = fewChanges(next.found.rows, old.found.rows);
  if (!placed || (old.rows === old.found.rows && next.rows === next.found.rows)) return placed;
  const real = fewChanges(next.rows, old.rows);
  return real && [...new Set([...placed, ...real])];
}

export function* eachSlot(list: ChunkedList, visit: (slot: number) => void): Work {
  for (const chunk of list.chunks) {
    for (let index = 0; index < chunk.length; index++) visit(chunk[index]!);
    yield;
  }
}

/** Visits the matching slots in no particular order. Rows are many times quicker to read in the order in which they were made. */
export function* eachMatch({ found }: Listing, visit: (slot: number) => void): Work {
  const { rows, list } = found;
  if (list.length < rows.length / 16) return yield* eachSlot(list, visit);
  yield* inSteps(rows.blockCount * BLOCK_SIZE, (from, to) => {
    for (let slot = from; slot < to; slot++) if (isFound(found, slot)) visit(slot);
  });
}
