import { toError } from '../to-error';

export interface Job {
  /** Equal for jobs that have the same answer. */
  key: string;
  /** In milliseconds. Even with none, the next action of the same event can still replace the job. */
  delay: number;
  /** Resolves to the function that takes its answer in. That is not called after an abort. */
  run(signal: AbortSignal): Promise<() => void>;
  onError(error: Error): void;
}

/** The requests that are under way. */
export class Requests {
  readonly #running = new Map<string, () => void>();

  get size(): number {
    return this.#running.size;
  }

  has(key: string): boolean {
    return this.#running.has(key);
  }

  /** Starts the jobs that are not under way, and aborts all others. */
  keepOnly(jobs: readonly Job[]): void {
    const keys = new Set(jobs.map(({ key }) => key));
    for (const [key, abort] of this.#running) {
      if (keys.has(key)) continue;
      this.#running.delete(key);
      abort();
    }
    for (const job of jobs) this.add(job);
  }

  /** Starts a job, unless it is under way. */
  add({ key, delay, run, onError }: Job): void {
    if (this.has(key)) return;
    const controller = new AbortController();
    const send = async (): Promise<void> => {
      const finish = await run(controller.signal).catch((cause) => () => onError(toError(cause)));
      if (controller.signal.aborted) return;
      this.#running.delete(key);
      finish();
    };
    const timer = setTimeout(() => void send(), delay);
    this.#running.set(key, () => {
      clearTimeout(timer);
      controller.abort();
    });
  }
}
