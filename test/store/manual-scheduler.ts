/** A scheduler that a test runs by hand. Its clock moves by `stepTime` each time that it is read. */
export function manualScheduler(stepTime = 3) {
  const queues = { task: new Set<() => void>(), frame: new Set<() => void>() };
  const add = (queue) => (run) => {
    queue.add(run);
    return () => queue.delete(run);
  };
  const runQueue = (queue) => {
    for (const run of [...queue]) if (queue.delete(run)) run();
  };
  let time = 0;

  return {
    now: () => (time += stepTime),
    task: add(queues.task),
    afterPaint: add(queues.task),
    frame: add(queues.frame),
    isIdle: () => queues.task.size === 0,
    runFrame: () => runQueue(queues.frame),
    /** Runs so many rounds of tasks, or all of them. */
    runTasks(rounds = Infinity) {
      for (let round = 0; round < rounds && queues.task.size > 0; round++) runQueue(queues.task);
    },
  };
}
