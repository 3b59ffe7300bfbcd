import { lowerBound } from '../lower-bound';
import type { Ranks, ValueOrder } from './types';

/** With more new values than this share of the old, ranking all of them again is faster. */
const MAX_NEW_SHARE = 1 / 16;

/** The ranks of a growing list of values. Both arrays have room to spare, so an edit allocates neither. */
export interface GrowingRanks extends Ranks {
  /** How many values are ranked. */
  size: number;
  /** For each rank, the place of a value that has it. */
  holders: Uint32Array;
}

function rankAll(values: readonly unknown[], order: ValueOrder): GrowingRanks {
  const { ranks: exact, count } = order.rank(values);
  const room = values.length + (values.length >> 5) + 16;
  const ranks = new Uint32Array(room);
  const holders = new Uint32Array(room + 1);
  ranks.set(exact);
  for (let place = 0; place < exact.length; place++) holders[exact[place]!] = place;
  return { ranks, count, holders, size: values.length };
}

/** Raises each rank by the number of `gaps`, which ascend, that are at or below it. */
function openGaps({ ranks, size }: GrowingRanks, gaps: number[]): void {
  if (gaps.length === 0) return;
  for (let place = 0; place < size; place++) {
    const rank = ranks[place]!;
    let passed = 0;
    // No branch on the rank, which is too random for the processor to guess.
    for (let left = gaps.length; left > 1; left -= left >> 1)
      passed += (left >> 1) & ((gaps[passed + (left >> 1) - 1]! - rank - 1) >> 31);
    ranks[place] = rank + passed - ((gaps[passed]! - rank - 1) >> 31);
  }
}

/** The ranks of `values`, given those of its first ones, which it changes. Only new values are compared. */
export function extendRanks(
  old: GrowingRanks | undefined,
  values: readonly unknown[],
  order: ValueOrder,
): GrowingRanks {
  if (old?.size === values.length) return old;
  if (
    !old ||
    values.length > old.ranks.length ||
    values.length - old.size > Math.max(4, old.size * MAX_NEW_SHARE)
  ) {
    return rankAll(values, order);
  }

  const { ranks, holders, size } = old;
  const added = rankAll(values.slice(size), order);
  // The old ranks before which a new one comes, and the values that will hold the new ones.
  const gaps: number[] = [];
  const newHolders: number[] = [];
  const addedToNew = [0];

  for (let rank = 1; rank <= added.count; rank++) {
    const place = size + added.holders[rank]!;
    const compareWith = (oldRank: number): number =>
      order.compare(values[holders[oldRank]!], values[place]);
    const above = lowerBound(1, old.count + 1, (oldRank) => compareWith(oldRank) < 0);
    addedToNew.push(above + gaps.length);
    if (above <= old.count && compareWith(above) === 0) continue;
    gaps.push(above);
    newHolders.push(place);
  }

  openGaps(old, gaps);
  for (let gap = gaps.length - 1; gap >= 0; gap--) {
    holders.copyWithin(gaps[gap]! + gap + 1, gaps[gap]!, gaps[gap + 1] ?? old.count + 1);
    holders[gaps[gap]! + gap] = newHolders[gap]!;
  }
  for (let place = 0; place < added.size; place++)
    ranks[size + place] = addedToNew[added.ranks[place]!]!;
  return { ranks, holders, count: old.count + gaps.length, size: values.length };
}
