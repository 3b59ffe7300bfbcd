import { CHEAP_STEP_SIZE, inSteps, STEP_SIZE, type Work } from '@rowpipe/common';
import type { Locator } from '../rows/chunked-list';

export interface Comparison {
  locatorOf(item: number): Locator;
  /** Skips, more quickly than comparing would, items from `from` on that come after `last`. It stops at `to`. */
  skipPast?(last: number, from: number, to: number): number;
}

interface BestOptions extends Comparison {
  /** The items are the numbers from 0 up to this. */
  length: number;
  count: number;
  /** @default all */
  isCandidate?(item: number): boolean;
}

/**
 * The first `count` items of an order, without sorting the rest. Most items take one comparison,
 * with the last of the best so far.
 */
export function* bestItems(options: BestOptions): Work<number[]> {
  const { length, count, locatorOf, skipPast, isCandidate } = options;
  let best: number[] = [];
  let compareToLast: Locator | undefined;

  function trim(): void {
    best = best.sort((a, b) => locatorOf(b)(a)).slice(0, count);
    if (best.length === count) compareToLast = locatorOf(best.at(-1)!);
  }

  function consider(from: number, to: number): void {
    for (let item = from; item < to; item++) {
      if (compareToLast && skipPast) item = skipPast(best[count - 1]!, item, to);
      if (item === to || (compareToLast && compareToLast(item) > 0)) continue;
      if (isCandidate && !isCandidate(item)) continue;
      if (best.push(item) === 2 * count) trim();
    }
  }

  // The end is read first. In rows that are in the opposite order, each would beat all before it.
  const tail = Math.max(0, length - 2 * count);
  consider(tail, length);
  yield* inSteps(tail, consider, skipPast ? CHEAP_STEP_SIZE : STEP_SIZE);
  trim();
  return best;
}
