import { finish, type Work } from '@rowpipe/common';
import { toError } from '../to-error';
import { followRows, isSameQuery, nothingKnown } from './follow-rows';
import { Pipeline, type Input, type ListedResult, type Result } from './pipeline';
import { Progress } from './progress';
import { TASK_TIME, type Scheduler } from './scheduler';

/** In milliseconds: the first slice of work for a new query, and for changed rows. */
const QUERY_TIME = 16;
const CHANGES_TIME = 25;
/** How often progress alone is reported. */
const REPORT_INTERVAL = 100;

export interface Status {
  result: Result;
  /** From 0 to 1. */
  progress: number;
  /** While not all rows are known: the last result that had rows to show. */
  previous?: Result;
  /** What a function of the user's has thrown. No more work is done for this input. */
  error?: Error;
}

export interface Pace {
  /** Finish the work at once, and throw its errors. */
  isSync: boolean;
  /** How many rows to find ahead of the rest. */
  windowSize: number;
}

interface Job {
  input: Input;
  work: Work<Result>;
  progress: Progress;
}

/** How much a result has to show. */
const sizeOf = ({ stage, outline }: Result): number =>
  stage === 'first rows' ? outline.length : Infinity;

/**
 * Runs a pipeline for the latest input, in short tasks. Another query cancels the work. Changed rows
 * do not, or a stream would keep it from ending: it ends for the older rows, and then catches up.
 */
export class Runner {
  readonly #pipeline = new Pipeline();
  readonly #scheduler: Scheduler;
  readonly #onChange: () => void;
  #pace: Pace = { isSync: true, windowSize: 0 };
  #input: Input | undefined;
  #job: Job | undefined;
  #result: Result | undefined;
  #previous: Result | undefined;
  #status: Status | undefined;
  #reportedAt = 0;
  /** The window has just been filled, and painting it comes before the rest of the work. */
  #hasRowsToPaint = false;
  #cancelTask: (() => void) | undefined;

  constructor(scheduler: Scheduler, onChange: () => void) {
    this.#scheduler = scheduler;
    this.#onChange = onChange;
  }

  get isWorking(): boolean {
    return this.#job !== undefined;
  }

  /** What is known for an input after a first slice of work. It schedules nothing. */
  read(input: Input, pace: Pace): Status {
    this.#pace = pace;
    if (input !== this.#input || (pace.isSync && this.#job)) this.#take(input);
    return this.#status!;
  }

  /** Goes on with the work in the background. */
  resume(): void {
    const isAfterPaint = this.#hasRowsToPaint;
    this.#hasRowsToPaint = false;
    if (isAfterPaint) this.pause();
    if (this.#job) this.#schedule(isAfterPaint);
  }

  pause(): void {
    this.#cancelTask?.();
    this.#cancelTask = undefined;
  }

  /** All the rows for an input, however long that takes. */
  complete(input: Input): ListedResult {
    if (input === this.#input && this.#job) {
      if (this.#job.input !== input) this.#start(input);
      this.#work(Infinity);
      // This may run during a render, so listeners are told later.
      this.#schedule();
    }
    const result = this.#result;
    if (result?.input === input && result.stage !== 'first rows') return result;
    const observer = { windowSize: 0, progress: new Progress(), onResult() {} };
    return finish(new Pipeline().run(input, observer)) as ListedResult;
  }

  #take(input: Input): void {
    const { isSync, windowSize } = this.#pace;
    const old = this.#result;
    const isOnlyRows = old !== undefined && isSameQuery(old.input, input);
    this.#keepAsPrevious();
    this.#input = input;
    this.#result = nothingKnown(input);

    const goesOn = isOnlyRows && !isSync && this.#job !== undefined;
    if (!goesOn) {
      this.#start(input);
      this.#work(isSync ? Infinity : isOnlyRows ? CHANGES_TIME : QUERY_TIME);
    }
    if (old && this.#job && this.#result.stage === 'first rows')
      this.#offer(followRows(old, input, windowSize));
    // Waiting for a paint after each batch of a stream would leave no time for the work.
    if (isOnlyRows) this.#hasRowsToPaint = false;
    if (this.#job) this.#report();
  }

  #start(input: Input): void {
    const { isSync, windowSize } = this.#pace;
    const progress = new Progress();
    const onResult = (partial: Result): void => this.#offer(partial);
    const work = this.#pipeline.run(input, {
      windowSize: isSync ? 0 : windowSize,
      progress,
      onResult,
    });
    this.#job = { input, work, progress };
  }

  /** Takes a result for the latest input or an older version of its rows, if it shows more than the present one. */
  #offer(result: Result): void {
    const input = this.#input!;
    if (result.input !== input && result.stage !== 'first rows') this.#previous = result;
    if (result.input !== input && sizeOf(this.#result!) === Infinity) return;
    const current = followRows(result, input, this.#pace.windowSize);
    const before = sizeOf(this.#result!);
    if (sizeOf(current) < before) return;
    this.#result = current;
    const { windowSize } = this.#pace;
    if (before < windowSize && current.stage === 'first rows' && sizeOf(current) >= windowSize)
      this.#hasRowsToPaint = true;
  }

  /** A few first rows do not replace all the rows of the same query, which a scrolled view needs. */
  #keepAsPrevious(): void {
    const result = this.#result;
    if (!result || sizeOf(result) === 0) return;
    const isOutshone =
      this.#previous !== undefined &&
      sizeOf(this.#previous) > sizeOf(result) &&
      this.#previous.input.plan === result.input.plan;
    if (!isOutshone) this.#previous = result;
  }

  #work(time: number): void {
    const deadline = this.#scheduler.now() + time;
    this.#hasRowsToPaint = false;
    try {
      while (this.#job) {
        const { input, work, progress } = this.#job;
        const step = work.next();
        progress.step();
        if (step.done) {
          this.#job = undefined;
          this.#offer(step.value);
          if (input === this.#input) return this.#report();
          this.#start(this.#input!);
        }
        if (time !== Infinity && (this.#hasRowsToPaint || this.#scheduler.now() >= deadline))
          return;
      }
    } catch (cause) {
      this.#fail(cause);
    }
  }

  #fail(cause: unknown): void {
    this.#job = undefined;
    this.#result = nothingKnown(this.#input!);
    this.#status = { result: this.#result, progress: 1, error: toError(cause) };
    if (!this.#pace.isSync) return;
    // The next read must throw again.
    this.#input = undefined;
    throw cause;
  }

  #report(): void {
    const result = this.#result!;
    if (result.stage !== 'first rows') this.#previous = undefined;
    this.#status = { result, progress: this.#job?.progress.value ?? 1, previous: this.#previous };
    this.#reportedAt = this.#scheduler.now();
  }

  #schedule(isAfterPaint = false): void {
    this.#cancelTask ??= this.#scheduler[isAfterPaint ? 'afterPaint' : 'task'](() => {
      this.#cancelTask = undefined;
      const before = this.#status!;
      this.#work(TASK_TIME);
      if (!this.#job) return this.#onChange();

      this.resume();
      const shown = sizeOf(before.result);
      const size = sizeOf(this.#result!);
      const isNews = size > shown && (shown === 0 || size >= this.#pace.windowSize);
      if (!isNews && this.#scheduler.now() - this.#reportedAt < REPORT_INTERVAL) return;
      this.#report();
      this.#onChange();
    });
  }
}
