import type { Ranks } from '@rowpipe/common';

/** Sorts `items`, and gives each a rank above those that `result` has so far. */
export function rankItems(
  result: Ranks,
  items: number[],
  compare: (a: number, b: number) => number,
): void {
  // Only items that tied with some other in the sort can tie with their neighbour.
  const hasTied = new Uint8Array(result.ranks.length);
  items.sort((a, b) => {
    const order = compare(a, b);
    if (!order) {
      hasTied[a] = 1;
      hasTied[b] = 1;
    }
    return order;
  });
  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    if (index === 0 || !hasTied[item] || compare(items[index - 1]!, item)) result.count++;
    result.ranks[item] = result.count;
  }
}
