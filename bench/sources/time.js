import { median } from '../measure.js';

/**
 * The median of some runs, in milliseconds.
 *
 * @param {() => Promise<unknown>} work
 */
export async function time(work, runs = 7) {
  const times = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return median(times);
}

/** @param {number} value */
export const ms = (value) => `${value.toFixed(value < 10 ? 1 : 0)} ms`;
