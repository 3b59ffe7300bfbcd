import { CHEAP_STEP_SIZE, inSteps, type Ranks, type Work } from '@rowpipe/common';

export interface RankedColumn extends Ranks {
  isDescending: boolean;
  areBlanksFirst: boolean;
}

// The loops take no object, as the engine drops a function's optimised code whenever such an object's shape dies.

function countRanks(counts: Uint32Array, ranks: Uint32Array, from: number, to: number): void {
  for (let index = from; index < to; index++) counts[ranks[index]!]!++;
}

/** Turns the number of rows with each rank into the place where those rows start. */
function toStarts(starts: Uint32Array, isDescending: boolean, areBlanksFirst: boolean): void {
  const count = starts.length - 1;
  const blanks = starts[0]!;
  let next = areBlanksFirst ? blanks : 0;
  for (let step = 1; step <= count; step++) {
    const rank = isDescending ? count + 1 - step : step;
    const size = starts[rank]!;
    starts[rank] = next;
    next += size;
  }
  starts[0] = areBlanksFirst ? 0 : next;
}

function distribute(
  sorted: Uint32Array,
  order: Uint32Array | undefined,
  ranks: Uint32Array,
  starts: Uint32Array,
  from: number,
  to: number,
): void {
  for (let index = from; index < to; index++) {
    const position = order ? order[index]! : index;
    sorted[starts[ranks[position]!]!++] = position;
  }
}

/** A stable counting sort of the row positions in `order`, or else of all, by one column. */
function* sortByColumn(
  order: Uint32Array | undefined,
  { ranks, count, isDescending, areBlanksFirst }: RankedColumn,
): Work<Uint32Array> {
  const { length } = ranks;
  const starts = new Uint32Array(count + 1);
  yield* inSteps(length, (from, to) => countRanks(starts, ranks, from, to), CHEAP_STEP_SIZE);
  toStarts(starts, isDescending, areBlanksFirst);

  const sorted = new Uint32Array(length);
  const fill = (from: number, to: number): void =>
    distribute(sorted, order, ranks, starts, from, to);
  yield* inSteps(length, fill, CHEAP_STEP_SIZE);
  return sorted;
}

/** Sorts by the last column first: each pass is stable, so earlier columns end up deciding. */
export function* orderByRanks(columns: readonly RankedColumn[]): Work<Uint32Array> {
  let order: Uint32Array | undefined;
  for (const column of [...columns].reverse()) order = yield* sortByColumn(order, column);
  return order!;
}
