import { setField, type Fields, type Work } from '@rowpipe/common';
import type { Aggregate } from '../plan/summaries';
import type { ChunkedList } from '../rows/chunked-list';
import type { RowSet } from '../rows/row-set';
import { SlotMap } from '../rows/slot-map';
import { createTally } from './create-tally';
import { valuesAt, type Outcome, type Tally } from './tally';

/**
 * The values that have gone into some tallies, by slot. A value is taken out as it was put in, even
 * if its old row has been changed in place since.
 */
export class Ledger {
  readonly #aggregates: readonly Aggregate[];
  readonly #values: SlotMap<unknown>[];

  constructor(aggregates: readonly Aggregate[]) {
    this.#aggregates = aggregates;
    this.#values = aggregates.map(() => new SlotMap());
  }

  createTallies(): Tally[] {
    return this.#aggregates.map(createTally);
  }

  /** Notes a row's values. Take the slot out of its tallies first. */
  read(slot: number, row: unknown): void {
    for (let index = 0; index < this.#aggregates.length; index++) {
      const { field, isBlank } = this.#aggregates[index]!.column;
      const value = field.read(row);
      this.#values[index]!.set(slot, isBlank(value) ? undefined : value);
    }
  }

  count(tallies: readonly Tally[], slot: number, action: 'add' | 'remove'): void {
    for (let index = 0; index < tallies.length; index++) {
      const value = this.#values[index]!.get(slot);
      if (value !== undefined) tallies[index]![action](value);
    }
  }

  /** Each aggregate under its property, as `totals` returns them. */
  *sumUp(tallies: readonly Tally[], list: ChunkedList, rows: RowSet): Work<Fields> {
    const outcomes: Outcome[] = [];
    for (const [index, tally] of tallies.entries())
      outcomes.push(yield* tally.outcome({ list, rows, values: this.#values[index]! }));
    return this.#toRow(outcomes);
  }

  /** The same for rows that are too few to be worth tallies. */
  sumUpFew(list: ChunkedList, rows: RowSet): Fields {
    const slots = list.chunks.length === 1 ? list.chunks[0]! : list.slice();
    const getRows = (): unknown[] => rows.rowsAt(list.slice());
    return this.#toRow(
      this.#aggregates.map(({ reduce }, index) =>
        reduce(valuesAt(slots, this.#values[index]!), getRows),
      ),
    );
  }

  #toRow(outcomes: readonly Outcome[]): Fields {
    const row: Fields & { _skipped?: Fields } = {};
    outcomes.forEach(({ result, skipped }, index) => {
      const { property } = this.#aggregates[index]!;
      setField(row, property, result);
      if (skipped) row._skipped = { ...row._skipped, [property]: skipped };
    });
    return row;
  }
}
