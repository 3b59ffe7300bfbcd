import { defined } from './defined.js';

/**
 * @typedef {object} Measurement
 * @property {number} value The median.
 * @property {number} [count] How many items the result had.
 * @property {number} [ordered] A hash of the result.
 * @property {number} [unordered] A hash that ignores its order.
 */

const MIN_RUNS = 3;
const MAX_RUNS = 9;
/** Past this many milliseconds, set-up included, the least number of runs will do. */
const BUDGET = 4000;

/** @param {number[]} values */
export const median = (values) => defined(values.toSorted((a, b) => a - b)[values.length >> 1]);

/** @param {unknown[]} items */
function digest(items) {
  let ordered = 0;
  let unordered = 0;
  for (const item of items) {
    let hash = 2166136261;
    for (const character of String(item))
      hash = Math.imul(hash ^ character.charCodeAt(0), 16777619);
    ordered = (Math.imul(ordered, 31) + hash) | 0;
    unordered = (unordered + hash) | 0;
  }
  return { count: items.length, ordered, unordered };
}

/**
 * Times a work, each run on a table of its own.
 *
 * @param {import('./works.js').Work} work
 * @param {import('./works.js').Contender} contender
 * @param {import('./data.js').City[]} rows
 * @returns {Promise<Measurement | undefined>} Nothing if the contender has no such feature.
 */
export async function measure(work, contender, rows) {
  const times = [];
  const begun = performance.now();
  for (;;) {
    const trial = work.prepare(contender, rows);
    if (!trial) return undefined;
    // Lets the last table go, and whatever the set-up has queued run.
    await new Promise((resolve) => setTimeout(resolve, 30));
    globalThis.gc?.();

    const start = performance.now();
    trial.run();
    times.push((performance.now() - start) / (work.steps ?? 1));

    const isDone = times.length >= (performance.now() - begun > BUDGET ? MIN_RUNS : MAX_RUNS);
    const result = isDone && digest(trial.result());
    trial.close?.();
    if (result) return { value: median(times), ...result };
  }
}
