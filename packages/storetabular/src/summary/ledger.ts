import { setField, type Fields, type Work } from '@rowpipe/common';
import type { Aggregate } from '../plan/summaries';
import { BLOCK_SIZE } from '../rows/blocks';
import type { ChunkedList } from '../rows/chunked-list';
import type { RowSet } from '../rows/row-set';
import { createTally } from './create-tally';
import type { Tally } from './tally';

/**
 * The values that have gone into some tallies, by slot. A value is taken out as it was put in, even
 * if its old row has been changed in place since.
 */
export class Ledger {
  readonly #aggregates: readonly Aggregate[];
  readonly #values: unknown[][];

  constructor(aggregates: readonly Aggregate[], rows: RowSet) {
    this.#aggregates = aggregates;
    this.#values = aggregates.map(() => new Array<unknown>(rows.blockCount * BLOCK_SIZE));
  }

  createTallies(): Tally[] {
    return this.#aggregates.map(createTally);
  }

  /** Notes a row's values. Take the slot out of its tallies first. */
  read(slot: number, row: unknown): void {
    for (let index = 0; index < this.#aggregates.length; index++) {
      const { field, isBlank } = this.#aggregates[index]!.column;
      const value = field.read(row);
      this.#values[index]![slot] = isBlank(value) ? undefined : value;
    }
  }

  count(tallies: readonly Tally[], slot: number, action: 'add' | 'remove'): void {
    for (let index = 0; index < tallies.length; index++) {
      const value = this.#values[index]![slot];
      if (value !== undefined) tallies[index]![action](value);
    }
  }

  /** Each aggregate under its property, as `totals` returns them. */
  *sumUp(tallies: readonly Tally[], list: ChunkedList, rows: RowSet): Work<Fields> {
    const row: Fields & { _skipped?: Fields } = {};
    for (const [index, { property }] of this.#aggregates.entries()) {
      const values = this.#values[index]!;
      const { result, skipped } = yield* tallies[index]!.outcome({ list, rows, values });
      setField(row, property, result);
      if (skipped) row._skipped = { ...row._skipped, [property]: skipped };
    }
    return row;
  }
}
