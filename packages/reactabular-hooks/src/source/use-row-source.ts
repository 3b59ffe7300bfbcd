'use client';

import {
  assertFunction,
  assertOneOf,
  fieldReader,
  isRecord,
  valueText,
  type RowQuery,
  type RowSource,
} from '@rowpipe/common';
import { useLatest } from '@rowpipe/common/react';
import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { NOTHING, pagePart, withAnswer, type Loaded, type Paging } from './pages';
import { useSourceVersion } from './use-source-version';

export interface FetchingOptions {
  /**
   * `'cursor'` steps from page to page, and `'more'` adds a page to the rows at each `loadMore()`.
   * @default 'offset'
   */
  paging?: Paging;
  /** How many milliseconds a changed search or condition waits for the next key. @default 250 */
  debounce?: number;
  /** @default 'id' */
  idField?: string;
}

export interface UseRowSourceOptions<Row> extends FetchingOptions {
  /** With none, nothing is loaded. */
  source: RowSource<Row> | undefined;
  query: Pick<RowQuery, 'search' | 'where' | 'sort'>;
  /** @default 1 */
  page?: number;
  /** @default 0, for all the rows */
  perPage?: number;
}

export interface SourceRows<Row> {
  /** The last that came. They stay while the next are loading, and after an error. */
  rows: Row[];
  total: number | undefined;
  /** The page that is asked for. By cursor, that is no further than the one after the last seen. */
  page: number;
  hasNext: boolean;
  /** Whether `rows` are all the rows of their query. */
  isComplete: boolean;
  isLoading: boolean;
  error: Error | undefined;
  /** Asks again: for what failed, or else for the page. With `paging: 'more'`, that is the first. */
  reload(): void;
  loadMore(): void;
}

/** JSON would write every RegExp alike, and no bigint at all. */
const spellOut = (_key: string, value: unknown): unknown =>
  isRecord(value) || Array.isArray(value) ? value : `${typeof value} ${String(value)}`;

const toError = (cause: unknown): Error =>
  typeof (cause as Error | undefined)?.message === 'string'
    ? (cause as Error)
    : new Error(String(cause), { cause });

/**
 * The rows of a source for a query and a page, with one request for each change.
 *
 * @example const { rows, total, isLoading } = useRowSource({ source, query: state, page, perPage });
 */
export function useRowSource<Row>(options: UseRowSourceOptions<Row>): SourceRows<Row> {
  return useSourceRows('useRowSource', options);
}

/** As `useRowSource`. Errors name `caller`, the hook that the application called. */
export function useSourceRows<Row>(
  caller: string,
  options: UseRowSourceOptions<Row>,
): SourceRows<Row> {
  const { source, perPage = 0, paging = 'offset', debounce = 250, idField = 'id' } = options;
  if (source !== undefined) assertFunction(caller, 'source', source);
  assertOneOf(caller, 'paging', ['offset', 'cursor', 'more'], paging);
  const { search = {}, where = {}, sort = [] } = options.query;

  const version = useSourceVersion(source);
  const [loaded, setLoaded] = useState<Loaded<Row> & { key?: string }>(NOTHING);
  const [failure, setFailure] = useState<{ key: string; error: Error }>();
  const [attempt, setAttempt] = useState(0);
  const [step, setStep] = useState<{ from: Loaded<Row>; page: number }>();

  const typed = JSON.stringify([search, where], spellOut);
  const clicked = valueText([sort, perPage]);
  const list = valueText([typed, clicked, version, paging]);
  const before = loaded.list === list ? loaded : NOTHING;
  const wanted = Math.max(1, Math.floor(options.page ?? 1));
  const page = {
    offset: wanted,
    cursor: Math.min(wanted, before.cursors.length + 1),
    more: before === step?.from ? step.page : Math.max(1, before.page),
  }[paging];

  const key = `${list} ${perPage && page} ${attempt}`;
  const error = source && failure?.key === key ? failure.error : undefined;
  const isLoading = source !== undefined && loaded.key !== key && !error;

  const query = { search, where, sort, ...pagePart(paging, page, perPage, before) };
  const request = { caller, list, paging, page, perPage, idOf: fieldReader(idField) };
  const latest = useLatest({
    source,
    query,
    request,
    before,
    typed,
    clicked,
    debounce,
    error,
    isLoading,
  });
  const sent = useRef<{ typed: string; clicked: string }>(undefined);

  useEffect(() => {
    if (!isLoading) return;
    const controller = new AbortController();
    const { signal } = controller;
    let isSettled = false;

    async function load(): Promise<void> {
      const now = latest.get();
      sent.current = now;
      try {
        const answer = await now.source!(now.query, { signal });
        if (!signal.aborted) setLoaded({ ...withAnswer(now.before, answer, now.request), key });
      } catch (cause) {
        if (!signal.aborted) setFailure({ key, error: toError(cause) });
      }
      isSettled = true;
    }

    const now = latest.get();
    const isTyping = sent.current?.clicked === now.clicked && sent.current.typed !== now.typed;
    // Even with no delay, the timer lets StrictMode's second run replace the first.
    const timer = setTimeout(load, isTyping ? now.debounce : 0);
    return () => {
      clearTimeout(timer);
      if (!isSettled) controller.abort();
    };
  }, [key, isLoading, latest]);

  // Coming back to a page that failed asks for it again.
  useEffect(() => () => setFailure(undefined), [key]);

  const reload = useCallback(() => {
    const now = latest.get();
    if (!now.error) setStep({ from: now.before, page: 1 });
    setAttempt((count) => count + 1);
  }, [latest]);

  const loadMore = useCallback(() => {
    const now = latest.get();
    if (now.error) reload();
    else if (!now.isLoading && now.before.hasNext)
      setStep({ from: now.before, page: now.before.page + 1 });
  }, [latest, reload]);

  const shown = source ? loaded : NOTHING;
  // All the rows may be too many to draw while the first page of them is on its way.
  const most = shown.perPage === 0 && perPage > 0 ? perPage : Infinity;
  const rows = useMemo(
    () => (shown.rows.length > most ? shown.rows.slice(0, most) : shown.rows),
    [shown, most],
  );
  const { total, hasNext } = shown;
  const isComplete = shown !== NOTHING && !hasNext && rows.length >= shown.end;
  return { rows, total, page, hasNext, isComplete, isLoading, error, reload, loadMore };
}
