import type { Ranks } from '@rowpipe/common';

export interface RankedColumn extends Ranks {
  isDescending: boolean;
  areBlanksFirst: boolean;
}

/**
 * A stable counting sort of the row positions in `order`, or else of all, by one column. It takes
 * no object, as the engine drops a function's optimised code whenever such an object's shape dies.
 */
function sortByColumn(
  order: Uint32Array | undefined,
  ranks: Uint32Array,
  count: number,
  isDescending: boolean,
  areBlanksFirst: boolean,
): Uint32Array {
  const starts = new Uint32Array(count + 1);
  for (let index = 0; index < ranks.length; index++) starts[ranks[index]!]!++;

  const blanks = starts[0]!;
  let next = areBlanksFirst ? blanks : 0;
  for (let step = 1; step <= count; step++) {
    const rank = isDescending ? count + 1 - step : step;
    const size = starts[rank]!;
    starts[rank] = next;
    next += size;
  }
  starts[0] = areBlanksFirst ? 0 : next;

  const sorted = new Uint32Array(ranks.length);
  for (let index = 0; index < ranks.length; index++) {
    const position = order ? order[index]! : index;
    sorted[starts[ranks[position]!]!++] = position;
  }
  return sorted;
}

/** Sorts by the last column first: each pass is stable, so earlier columns end up deciding. */
export function orderByRanks(columns: RankedColumn[]): Uint32Array {
  return columns.reduceRight<Uint32Array | undefined>(
    (order, { ranks, count, isDescending, areBlanksFirst }) =>
      sortByColumn(order, ranks, count, isDescending, areBlanksFirst),
    undefined,
  )!;
}
