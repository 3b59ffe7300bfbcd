import { lowerBound } from '../lower-bound';
import { inSteps, STEP_SIZE, type Work } from './work';

type Compare = (a: number, b: number) => number;

/** As `lowerBound`, but it looks near `low` first, so a near answer takes few tests. */
function gallop(low: number, high: number, isBelow: (index: number) => boolean): number {
  for (let stride = 1; low + stride <= high; stride *= 2) {
    if (!isBelow(low + stride - 1)) return lowerBound(low, low + stride - 1, isBelow);
    low += stride;
  }
  return lowerBound(low, high, isBelow);
}

/** Merges two neighbouring sorted runs of `source` into `target`. Runs that barely overlap take few comparisons. */
function* merge(
  source: readonly number[],
  target: number[],
  [start, middle, end]: [number, number, number],
  compare: Compare,
): Work {
  let left = start;
  let right = middle;
  let next = start;
  const isLeftFirst = (index: number): boolean => !(compare(source[index]!, source[right]!) > 0);
  const isRightFirst = (index: number): boolean => compare(source[left]!, source[index]!) > 0;

  // Each search ends at an item that is known to follow, so the next search starts after that one.
  let known = 0;
  for (let round = 1; left < middle && right < end; round++) {
    const leftEnd = gallop(left + known, middle, isLeftFirst);
    while (left < leftEnd) target[next++] = source[left++]!;
    if (left === middle) break;
    const rightEnd = gallop(right + 1, end, isRightFirst);
    while (right < rightEnd) target[next++] = source[right++]!;
    known = 1;
    if (round % (STEP_SIZE / 4) === 0) yield;
  }
  while (left < middle) target[next++] = source[left++]!;
  while (right < end) target[next++] = source[right++]!;
}

/** A stable sort that pauses. It may reuse `items`, and returns the array that holds the result. */
export function* sortInSteps(items: number[], compare: Compare): Work<number[]> {
  const { length } = items;
  if (length <= STEP_SIZE) return items.sort(compare);

  yield* inSteps(length, (from, to) => {
    const run = items.slice(from, to).sort(compare);
    for (let index = from; index < to; index++) items[index] = run[index - from]!;
  });

  let source = items;
  let target = items.slice();
  for (let width = STEP_SIZE; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      yield* merge(source, target, [start, middle, Math.min(middle + width, length)], compare);
      yield;
    }
    [source, target] = [target, source];
  }
  return source;
}
