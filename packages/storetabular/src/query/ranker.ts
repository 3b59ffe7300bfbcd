import { CHEAP_STEP_SIZE, inSteps, isEqual, type Ranks, type Work } from '@rowpipe/common';
import { orderByRanks, type RankedColumn } from 'sortabular/internal';
import type { Order } from '../plan/order';
import { ChunkedList } from '../rows/chunked-list';
import type { RowSet } from '../rows/row-set';
import type { Comparison } from './best-items';

/** How many columns keep their ranks, so that going back to a recent sort is quick. */
const MAX_COLUMNS = 3;

/** The place of a rank in its column's direction. */
function directedRank({ count, isDescending, areBlanksFirst }: RankedColumn, rank: number): number {
  if (rank === 0) return areBlanksFirst ? 0 : count + 1;
  return isDescending ? count + 1 - rank : rank;
}

/** The first index from `from` on whose rank is a blank's or within a range, or else `to`. */
function findRank(ranks: Uint32Array, low: number, high: number, from: number, to: number): number {
  let index = from;
  for (; index < to; index++) {
    const rank = ranks[index]!;
    if (rank === 0 || (rank >= low && rank <= high)) break;
  }
  return index;
}

function replaceBySlots(indexes: Uint32Array, slots: Uint32Array, from: number, to: number): void {
  for (let at = from; at < to; at++) indexes[at] = slots[indexes[at]!]!;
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

  /** Compares indexes in an order, if all its columns are ranked already. */
  comparisonOf(order: Order): Comparison | undefined {
    if (!order.every(({ definition }) => this.#ranksOf(definition))) return undefined;
    const digits = order.flatMap((column) => column.direct(this.#ranksOf(column.definition)!));
    const { ranks, count, isDescending } = digits[0]!;

    return {
      locatorOf(index) {
        const own = digits.map((digit) => directedRank(digit, digit.ranks[index]!));
        return (other) => {
          for (let at = 0; at < digits.length; at++) {
            const digit = digits[at]!;
            const difference = directedRank(digit, digit.ranks[other]!) - own[at]!;
            if (difference !== 0) return difference;
          }
          return other - index;
        };
      },
      skipPast(last, from, to) {
        const bound = ranks[last]!;
        if (bound === 0) return from;
        return findRank(ranks, isDescending ? bound : 1, isDescending ? count : bound, from, to);
      },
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
    const toSlots = (from: number, to: number): void =>
      replaceBySlots(indexes, this.slots, from, to);
    yield* inSteps(indexes.length, toSlots, CHEAP_STEP_SIZE);
    return ChunkedList.from(indexes);
  }

  #ranksOf(definition: unknown): Ranks[] | undefined {
    return this.#columns.find((column) => isEqual(column.definition, definition))?.ranks;
  }
}
