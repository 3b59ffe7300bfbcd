import type { Work } from '@rowpipe/common';
import { TASK_TIME, type Scheduler } from './scheduler';

/** Runs work that nobody waits for in short tasks, and returns the function that pauses it. */
export function runInBackground(scheduler: Scheduler, work: Work): () => void {
  function run(): void {
    const deadline = scheduler.now() + TASK_TIME;
    while (!work.next().done) {
      if (scheduler.now() < deadline) continue;
      cancel = scheduler.task(run);
      return;
    }
  }
  let cancel = scheduler.task(run);
  return () => cancel();
}

/** Runs work in short tasks, and resolves to its result. */
export async function runInTasks<Result>(
  scheduler: Scheduler,
  work: Work<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  for (;;) {
    await new Promise<void>((resolve) => scheduler.task(resolve));
    signal?.throwIfAborted();
    const deadline = scheduler.now() + TASK_TIME;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (scheduler.now() < deadline);
  }
}
