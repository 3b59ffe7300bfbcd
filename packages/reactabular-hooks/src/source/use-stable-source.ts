'use client';

import type { RowSource, Summarize } from '@rowpipe/common';
import { useBrowserLayoutEffect, useLatest } from '@rowpipe/common/react';
import { useMemo, useRef, useState } from 'react';
import { isSameSourceKey } from 'storetabular/internal';
import { useEqual } from '../use-equal';

/**
 * A number that grows when the table is given another source. An inline function is new on every
 * render and yet the same source, so a new one counts only if it is still there a render later.
 */
function useSourceVersion<Row>(source: RowSource<Row> | undefined): number {
  const identity = useEqual(source?.key ?? source, isSameSourceKey);
  const [{ version }, setState] = useState({ version: 0 });
  const last = useRef({ identity, isNew: false });

  useBrowserLayoutEffect(() => {
    const isNew = identity !== last.current.identity;
    if (isNew !== last.current.isNew)
      setState((state) => ({ version: state.version + Number(!isNew) }));
    last.current = { identity, isNew };
  });
  return version;
}

/** A source that calls the latest one, and is a new function only when that is another source. */
export function useStableSource<Row>(
  source: RowSource<Row> | undefined,
): RowSource<Row> | undefined {
  const version = useSourceVersion(source);
  const latest = useLatest(source);
  const hasSummaries = source?.summarize !== undefined;
  const stable = useMemo(() => {
    const call: RowSource<Row> = (query, context) => latest.get()!(query, context);
    const summarize: Summarize = (query, context) => latest.get()!.summarize!(query, context);
    return Object.assign(call, { key: version }, hasSummaries && { summarize });
  }, [latest, version, hasSummaries]);
  // What is no function is passed on, for the store to refuse.
  return typeof source === 'function' ? stable : source;
}
