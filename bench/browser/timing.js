/**
 * Resolves once the frame that is being prepared has been painted. The high priority keeps a
 * grid's own queued work from being counted.
 *
 * @returns {Promise<void>}
 */
const afterThisFrame = () => scheduler.postTask(() => {}, { priority: 'user-blocking' });

/**
 * Resolves with the time at which a frame that passes a test has been painted.
 *
 * @param {() => boolean} [isReady]
 */
export async function painted(isReady = () => true) {
  const deadline = performance.now() + 120_000;
  do {
    await new Promise(requestAnimationFrame);
    if (performance.now() > deadline) throw new Error('The grid never showed the right rows.');
  } while (!isReady());
  await afterThisFrame();
  return performance.now();
}

/**
 * Resolves with the time of the next event of a type, as the browser stamped it.
 *
 * @param {string} type
 * @returns {Promise<number>}
 */
export const nextEvent = (type) =>
  new Promise((resolve) =>
    addEventListener(type, ({ timeStamp }) => resolve(timeStamp), { capture: true, once: true }),
  );

/** Returns a function that tells the longest task since now. A browser reports none under 50 ms, which gives 0. */
export function watchTasks() {
  /** @type {PerformanceEntry[]} */
  const tasks = [];
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  observer.observe({ type: 'longtask' });
  return () => {
    tasks.push(...observer.takeRecords());
    observer.disconnect();
    return Math.max(0, ...tasks.map(({ duration }) => duration));
  };
}
