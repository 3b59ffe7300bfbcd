/**
 * A computation that can pause at each `yield`. The transforms run it to its end at once, and the
 * store spreads the same code over short tasks.
 */
export type Work<Result = void> = Generator<void, Result, void>;

/** How many items a step handles. Even at several microseconds each, that fits in a frame. */
export const STEP_SIZE = 1024;

/** The same for loops that only move numbers between typed arrays. */
export const CHEAP_STEP_SIZE = 16_384;

/** Calls `run` for consecutive ranges from 0 to `length`, and pauses between them. */
export function* inSteps(
  length: number,
  run: (from: number, to: number) => void,
  stepSize = STEP_SIZE,
): Work {
  for (let from = 0; from < length; from += stepSize) {
    if (from > 0) yield;
    run(from, Math.min(from + stepSize, length));
  }
}

/** Runs work without pausing, and returns its result. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
