import { inSteps, sortInSteps, type Ranks, type Work } from '@rowpipe/common';

/** Sorts `items`, and gives each a rank above those that `result` has so far. */
export function* rankItems(
  result: Ranks,
  items: number[],
  compare: (a: number, b: number) => number,
): Work {
  // Only items that tied with some other in the sort can tie with their neighbour.
  const hasTied = new Uint8Array(result.ranks.length);
  const sorted = yield* sortInSteps(items, (a, b) => {
    const order = compare(a, b);
    if (!order) {
      hasTied[a] = 1;
      hasTied[b] = 1;
    }
    return order;
  });

  yield* inSteps(sorted.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const item = sorted[index]!;
      if (index === 0 || !hasTied[item] || compare(sorted[index - 1]!, item)) result.count++;
      result.ranks[item] = result.count;
    }
  });
}
