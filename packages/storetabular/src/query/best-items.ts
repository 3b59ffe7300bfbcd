import { STEP_SIZE, type Work } from '@rowpipe/common';
import type { Locator } from '../rows/chunked-list';

interface BestOptions {
  /** The items are the numbers from 0 up to this. */
  length: number;
  count: number;
  locatorOf(item: number): Locator;
  /** @default all */
  isCandidate?(item: number): boolean;
}

/**
 * The first `count` items of an order, without sorting the rest. Most items take one comparison,
 * with the last of the best so far.
 */
export function* bestItems({ length, count, locatorOf, isCandidate }: BestOptions): Work<number[]> {
  let best: number[] = [];
  let compareToLast: Locator | undefined;

  function trim(): void {
    best = best.sort((a, b) => locatorOf(b)(a)).slice(0, count);
    if (best.length === count) compareToLast = locatorOf(best.at(-1)!);
  }

  function consider(from: number, to: number): void {
    for (let item = from; item < to; item++) {
      if (compareToLast && compareToLast(item) > 0) continue;
      if (isCandidate && !isCandidate(item)) continue;
      if (best.push(item) === 2 * count) trim();
    }
  }

  // The end is read first. In rows that are in the opposite order, each would beat all before it.
  const tail = Math.max(0, length - 2 * count);
  consider(tail, length);
  for (let from = 0; from < tail; from += STEP_SIZE) {
    consider(from, Math.min(from + STEP_SIZE, tail));
    yield;
  }
  trim();
  return best;
}
