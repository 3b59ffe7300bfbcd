import { CHEAP_STEP_SIZE, compareAlike, inSteps, type Ranks, type Work } from '@rowpipe/common';
import { orderByRanks } from './order-by-ranks';
import { rankItems } from './rank-items';

/** How many values a digit has. A column of digits sorts with no comparing at all. */
export const DIGIT = 0x10000;

/** Fewer values than this would not fill a digit's counters, and are quicker to compare. */
export const MIN_BY_DIGITS = DIGIT / 16;

/** The bits of each number as four digits that sort as the numbers do, the highest digit first. */
function* toDigits(places: readonly number[], keys: readonly number[]): Work<Uint32Array[]> {
  const digits = [0, 1, 2, 3].map(() => new Uint32Array(places.length));
  const bits = new DataView(new ArrayBuffer(8));
  yield* inSteps(places.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const number = keys[places[index]!]!;
      bits.setFloat64(0, Math.abs(number));
      bits.setUint8(0, bits.getUint8(0) | 0x80);
      // Among negative numbers, the larger bits come first.
      const flip = number < 0 ? 0xffff : 0;
      for (let digit = 0; digit < 4; digit++)
        digits[digit]![index] = (bits.getUint16(2 * digit) ^ flip) + 1;
    }
  });
  return digits;
}

/** Gives the numbers at some places of `keys` ranks above those that `result` has so far. */
export function* rankNumbers(result: Ranks, places: number[], keys: readonly number[]): Work {
  if (places.length < MIN_BY_DIGITS)
    return yield* rankItems(result, places, (a, b) => compareAlike(keys[a], keys[b]));

  const digits = yield* toDigits(places, keys);
  const order = yield* orderByRanks(
    digits.map((ranks) => ({ ranks, count: DIGIT, isDescending: false, areBlanksFirst: false })),
  );

  let last = NaN;
  const rankRange = (from: number, to: number): void => {
    for (let index = from; index < to; index++) {
      const place = places[order[index]!]!;
      if (keys[place] !== last) result.count++;
      last = keys[place]!;
      result.ranks[place] = result.count;
    }
  };
  yield* inSteps(order.length, rankRange, CHEAP_STEP_SIZE);
}
