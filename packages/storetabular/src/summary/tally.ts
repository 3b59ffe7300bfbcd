import type { Work } from '@rowpipe/common';
import type { Chunk, ChunkedList } from '../rows/chunked-list';
import type { RowSet } from '../rows/row-set';
import type { SlotMap } from '../rows/slot-map';

/** The rows that an aggregate is of, in order. */
export interface Members {
  list: ChunkedList;
  rows: RowSet;
  /** The column's value in each slot, or `undefined` for a blank. */
  values: SlotMap<unknown>;
}

export interface Outcome {
  result: unknown;
  /** How many values were left out, as they are not numbers. */
  skipped?: number;
}

/** An aggregate that follows values as they come and go. It never sees a blank. */
export interface Tally {
  add(value: unknown): void;
  remove(value: unknown): void;
  outcome(members: Members): Work<Outcome>;
}

/** Work that is done already. */
// eslint-disable-next-line require-yield
export function* ready(outcome: Outcome): Work<Outcome> {
  return outcome;
}

/** The values of some slots, without the blanks. */
export function valuesAt(slots: Chunk, values: SlotMap<unknown>): unknown[] {
  const found: unknown[] = [];
  for (const slot of slots) {
    const value = values.get(slot);
    if (value !== undefined) found.push(value);
  }
  return found;
}
