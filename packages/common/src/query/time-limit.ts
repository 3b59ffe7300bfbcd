import { optionError } from '../options/errors';

/** `setTimeout` fires at once for a longer delay. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/** Says that a query has run past its time limit. Unlike a driver's error of that name, its message is meant for the client. */
export function timeoutError(milliseconds: number, cause?: unknown): Error {
  const seconds = Number((milliseconds / 1000).toPrecision(2));
  const message = `The query was stopped after ${seconds} s. Narrow the search or the filters.`;
  return Object.assign(new Error(message, { cause }), { name: 'TimeoutError', isTimeLimit: true });
}

export function assertTimeout(caller: string, timeout: number | undefined): void {
  if (timeout !== undefined && !(typeof timeout === 'number' && timeout > 0))
    throw optionError(caller, 'timeout', 'a number of milliseconds above 0, or Infinity', timeout);
}

/**
 * Runs work with a signal that also aborts at a time limit. The result is rejected at that moment,
 * even if the work goes on.
 */
export function withTimeLimit<Result>(
  { signal, timeout = Infinity }: { signal?: AbortSignal; timeout?: number },
  work: (limits: { signal?: AbortSignal; timeout?: number }) => Promise<Result>,
): Promise<Result> {
  const isLimited = timeout <= MAX_TIMEOUT;
  if (!signal && !isLimited) return work({});
  if (signal?.aborted) return Promise.reject(signal.reason);
  const controller = new AbortController();

  return new Promise((resolve, reject) => {
    function stop(reason: unknown): void {
      reject(reason);
      controller.abort(reason);
    }
    const onAbort = (): void => stop(signal!.reason);
    const timer = isLimited ? setTimeout(() => stop(timeoutError(timeout)), timeout) : undefined;
    signal?.addEventListener('abort', onAbort);
    const run = async (): Promise<Result> =>
      work({ signal: controller.signal, ...(isLimited && { timeout }) });
    void run()
      .then(resolve, reject)
      .finally(() => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', onAbort);
      });
  });
}
