import { gather, isEqual, type Ranks, type Work } from '@rowpipe/common';
import { orderByRanks, type RankedColumn } from 'sortabular/internal';
import type { Order } from '../plan/order';
import { ChunkedList, type Locator } from '../rows/chunked-list';
import type { RowSet } from '../rows/row-set';

/** How many columns keep their ranks, so that going back to a recent sort is quick. */
const MAX_COLUMNS = 3;

/** The place of a rank in its column's direction. */
function directedRank({ count, isDescending, areBlanksFirst }: RankedColumn, rank: number): number {
  if (rank === 0) return areBlanksFirst ? 0 : count + 1;
  return isDescending ? count + 1 - rank : rank;
}

/** Ranks some rows by the columns of a sort. Ranks do not depend on the direction, so a reversal compares nothing. */
export class Ranker {
  readonly rows: RowSet;
  /** The slots of the ranked rows, in their own order. Ranks are listed by a row's index in these. */
  readonly slots: Uint32Array;
  #columns: { definition: unknown; ranks: Ranks[] }[] = [];

  constructor(rows: RowSet, list: ChunkedList) {
    this.rows = rows;
    this.slots = list.slice() as Uint32Array;
  }

  /** Finds an index's place in an order, if all its columns are ranked already. */
  locatorsOf(order: Order): ((index: number) => Locator) | undefined {
    if (!order.every(({ definition }) => this.#ranksOf(definition))) return undefined;
    const digits = order.flatMap((column) => column.direct(this.#ranksOf(column.definition)!));
    return (index) => {
      const own = digits.map((digit) => directedRank(digit, digit.ranks[index]!));
      return (other) => {
        for (let at = 0; at < digits.length; at++) {
          const digit = digits[at]!;
          const difference = directedRank(digit, digit.ranks[other]!) - own[at]!;
          if (difference !== 0) return difference;
        }
        return other - index;
      };
    };
  }

  *sort(order: Order): Work<ChunkedList> {
    const digits: RankedColumn[] = [];
    let rows: unknown[] | undefined;
    for (const column of order) {
      const { definition } = column;
      let ranks = this.#ranksOf(definition);
      if (!ranks) {
        rows ??= yield* this.rows.collect(this.slots);
        ranks = yield* column.rank(rows);
      }
      const others = this.#columns.filter((other) => other.ranks !== ranks);
      this.#columns = [{ definition, ranks }, ...others].slice(
        0,
        Math.max(MAX_COLUMNS, order.length),
      );
      digits.push(...column.direct(ranks));
    }
    const indexes = yield* orderByRanks(digits);
    yield;
    return ChunkedList.from(gather(this.slots, indexes));
  }

  #ranksOf(definition: unknown): Ranks[] | undefined {
    return this.#columns.find((column) => isEqual(column.definition, definition))?.ranks;
  }
}
