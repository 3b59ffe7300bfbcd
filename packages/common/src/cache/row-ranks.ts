import type { Ranks } from './types';

/** Rows fewer than this share of the ranks are sorted by two digits, as a counting sort pays for every unused rank. */
const MAX_SPLIT_SHARE = 1 / 4;

function ranksAt(ranks: Uint32Array, codes: Uint32Array, positions: Uint32Array): Uint32Array {
  const own = new Uint32Array(positions.length);
  for (let index = 0; index < own.length; index++) own[index] = ranks[codes[positions[index]!]!]!;
  return own;
}

/** Ranks as a high and a low digit, each with few values. A blank is one in both. */
function splitRanks({ ranks, count }: Ranks): Ranks[] {
  const bits = Math.ceil(Math.log2(count + 1) / 2);
  const high = new Uint32Array(ranks.length);
  for (let index = 0; index < ranks.length; index++) {
    const rank = ranks[index]!;
    if (rank === 0) continue;
    high[index] = (rank >>> bits) + 1;
    ranks[index] = (rank & ((1 << bits) - 1)) + 1;
  }
  return [high, ranks].map((digit) => ({ ranks: digit, count: 1 << bits }));
}

/** The ranks of the rows at `positions`, in digits, given the ranks of a column's values. */
export function rowRanks(
  { ranks, count }: Ranks,
  codes: Uint32Array,
  positions: Uint32Array,
): Ranks[] {
  const own = { ranks: ranksAt(ranks, codes, positions), count };
  return positions.length < count * MAX_SPLIT_SHARE ? splitRanks(own) : [own];
}
