import type { Ranks } from '@rowpipe/common';

/** Sorts `items`, and gives each a rank above those that `result` has so far. */
export function rankItems(
  result: Ranks,
  items: number[],
  compare: (a: number, b: number) => number,
  placeOf: (item: number) => number = (item) => item,
): void {
  items.sort(compare);
  for (let index = 0; index < items.length; index++) {
    if (index === 0 || compare(items[index - 1]!, items[index]!)) result.count++;
    result.ranks[placeOf(items[index]!)] = result.count;
  }
}
