'use client';

import { useEffect, useState } from 'react';
import { unwatched } from '../data/watch-source';

export interface Counted<Result> {
  /** The last result stays until the next one comes. */
  result?: Result;
  error?: unknown;
  isLoading: boolean;
}

type Count<Result> = (options: { signal: AbortSignal; maxRows: number }) => Promise<Result>;

/** A source that cannot count is read for its values, if it has no more rows than this. */
const MAX_READ_ROWS = 10_000;

/** Runs `count` whenever it is another function, after `delay` milliseconds. */
export function useCounted<Result>(count: Count<Result> | undefined, delay = 0): Counted<Result> {
  const [answer, setAnswer] = useState<{ count?: Count<Result>; result?: Result; error?: unknown }>(
    {},
  );
  useEffect(() => {
    if (!count) return;
    const controller = new AbortController();
    const signal = unwatched(controller.signal);
    async function run(): Promise<void> {
      try {
        const result = await count!({ signal, maxRows: MAX_READ_ROWS });
        if (!signal.aborted) setAnswer({ count, result });
      } catch (error) {
        if (!signal.aborted) setAnswer({ count, error });
      }
    }
    const timer = setTimeout(run, delay);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [count, delay]);
  return { result: answer.result, error: answer.error, isLoading: answer.count !== count };
}
