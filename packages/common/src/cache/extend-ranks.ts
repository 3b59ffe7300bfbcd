import type { Ranks, ValueOrder } from './types';

/** With more new values than this share of the old, ranking all of them again is faster. */
const MAX_NEW_SHARE = 1 / 16;

/** For each rank, the place of a value that has it. */
function holdersOf({ ranks, count }: Ranks): Uint32Array {
  const holders = new Uint32Array(count + 1);
  for (let place = 0; place < ranks.length; place++) holders[ranks[place]!] = place;
  return holders;
}

/** The ranks of `values`, given those of its first ones. Only the new values are compared. */
export function extendRanks(
  old: Ranks | undefined,
  values: readonly unknown[],
  order: ValueOrder,
): Ranks {
  const size = old?.ranks.length ?? 0;
  if (old && size === values.length) return old;
  if (!old || values.length - size > Math.max(4, size * MAX_NEW_SHARE)) return order.rank(values);

  const added = order.rank(values.slice(size));
  const [oldHolders, addedHolders] = [holdersOf(old), holdersOf(added)];
  const oldToNew = new Uint32Array(old.count + 1);
  const addedToNew = new Uint32Array(added.count + 1);
  let count = 0;
  let next = 1;

  for (let rank = 1; rank <= added.count; rank++) {
    const value = values[size + addedHolders[rank]!];
    const compareWith = (oldRank: number): number =>
      order.compare(values[oldHolders[oldRank]!], value);
    let low = next;
    for (let high = old.count + 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (compareWith(middle) < 0) low = middle + 1;
      else high = middle;
    }
    while (next < low) oldToNew[next++] = ++count;
    addedToNew[rank] = ++count;
    if (low <= old.count && compareWith(low) === 0) oldToNew[next++] = count;
  }
  while (next <= old.count) oldToNew[next++] = ++count;

  const ranks = new Uint32Array(values.length);
  for (let place = 0; place < size; place++) ranks[place] = oldToNew[old.ranks[place]!]!;
  added.ranks.forEach((rank, place) => (ranks[size + place] = addedToNew[rank]!));
  return { ranks, count };
}
