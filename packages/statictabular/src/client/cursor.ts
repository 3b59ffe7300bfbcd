import type { Results } from './results';

export interface Cursor<Row> {
  /** The next `limit` rows, or none at the end. */
  next(): Promise<Row[]>;
  hasNext(): Promise<boolean>;
  /** Stops the fetching. Calls that are under way give no rows. */
  finish(): void;
}

export function cursorOver<Row>(
  read: (from: number | undefined, signal: AbortSignal) => Promise<Results>,
): Cursor<Row> {
  const finished = new AbortController();
  let from: number | undefined;
  let isAtEnd = false;
  /** The first page, if `hasNext` had to read it. */
  let peeked: Row[] | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  async function advance(): Promise<Row[]> {
    if (isAtEnd) return [];
    const { rows, next } = await read(from, finished.signal);
    [from, isAtEnd] = [next, next === undefined];
    return rows as Row[];
  }

  /** Calls take turns, so two of `next` give two pages. One that fails can be made again. */
  function inTurn<Result>(work: () => Promise<Result>, ifFinished: Result): Promise<Result> {
    const isOver = (): boolean => finished.signal.aborted;
    const result = queue.then(work).then(
      (value) => (isOver() ? ifFinished : value),
      (error: unknown) => (isOver() ? ifFinished : Promise.reject(error)),
    );
    queue = result.catch(() => {});
    return result;
  }

  return {
    next: () =>
      inTurn(async () => {
        const rows = peeked ?? (await advance());
        peeked = undefined;
        return rows;
      }, []),
    hasNext: () =>
      inTurn(async () => {
        if (from === undefined && !isAtEnd) peeked = await advance();
        return !isAtEnd || Boolean(peeked?.length);
      }, false),
    finish: () => finished.abort(),
  };
}
