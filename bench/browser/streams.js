import { painted, watchTasks } from './timing.js';

const BATCH_SIZE = 100;
const BATCHES_PER_SECOND = 200;

/**
 * Makes batches that give random rows a new population, the same ones in every run.
 *
 * @param {number} rowCount
 */
function batchMaker(rowCount) {
  let state = 1;
  const below = (/** @type {number} */ limit) => (state = (state * 48271) % 2147483647) % limit;
  return () =>
    Array.from({ length: BATCH_SIZE }, () => ({ id: below(rowCount), population: below(50_000) }));
}

/**
 * A feed of 20,000 updates a second, which queue up while the page is busy, as a socket's do.
 *
 * @param {import('./grids.js').MountedGrid} grid
 * @param {number} rowCount
 * @param {number} duration In milliseconds.
 */
export async function feed(grid, rowCount, duration) {
  const nextBatch = batchMaker(rowCount);
  const longestTask = watchTasks();
  const start = await painted();
  const total = Math.round((duration / 1000) * BATCHES_PER_SECOND);
  // A frame that shows outdated rows does not count.
  let frames = 0;
  let request = requestAnimationFrame(function count() {
    if (grid.nameAt(0) !== undefined) frames++;
    request = requestAnimationFrame(count);
  });

  let last;
  for (let sent = 0; sent < total;) {
    await new Promise((resolve) => setTimeout(resolve, 1000 / BATCHES_PER_SECOND));
    const due = Math.min(total, ((performance.now() - start) / 1000) * BATCHES_PER_SECOND);
    for (; sent < due; sent++)
      await scheduler.postTask(() => void (last = grid.update(nextBatch())));
  }
  await last;
  const seconds = ((await painted()) - start) / 1000;
  cancelAnimationFrame(request);
  return { rate: (total * BATCH_SIZE) / seconds, fps: frames / seconds, task: longestTask() };
}

/**
 * Updates a second, when each batch waits for the one before to be taken in.
 *
 * @param {import('./grids.js').MountedGrid} grid
 * @param {number} rowCount
 * @param {number} duration
 */
export async function oneByOne(grid, rowCount, duration) {
  const nextBatch = batchMaker(rowCount);
  const start = await painted();
  let sent = 0;
  for (; performance.now() - start < duration; sent++) await grid.update(nextBatch());
  return (sent * BATCH_SIZE * 1000) / ((await painted()) - start);
}
