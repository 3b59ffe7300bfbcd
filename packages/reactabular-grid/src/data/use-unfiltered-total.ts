'use client';

import { useEffect, useState } from 'react';
import type { Controller, View } from '../controller';
import { isFiltered } from '../sheet/query';
import { useStore } from '../use-store';

/**
 * The number of rows before any filter. That of a source is remembered from when there was no filter,
 * or else asked for if the source can summarize.
 */
export function useUnfilteredTotal(
  grid: Controller,
  view: View,
  total: number | undefined,
): number | undefined {
  const { table, props } = view;
  const key = props.source?.key ?? props.source;
  const [known, setKnown] = useState<{ key: unknown; total: number }>();
  const isChanging = useStore(grid.sheet, ({ saves }) =>
    saves.queue.some(({ changes }) => changes[0]?.type !== 'update'),
  );
  const hasFilters = isFiltered(table.state);
  const counted = known?.key === key ? known?.total : undefined;

  const isCountedNow = !hasFilters && !isChanging && table.isSettled && !table.error;
  if (key && isCountedNow && total !== undefined && total !== counted) setKnown({ key, total });
  if (isChanging && known) setKnown(undefined);

  const isWanted =
    hasFilters && !isChanging && counted === undefined && table.unfilteredTotal === undefined;
  useEffect(() => {
    if (!isWanted) return;
    const controller = new AbortController();
    const { signal } = controller;
    grid.view.props.source?.summarize?.({ by: [] }, { signal }).then(
      (summary) => signal.aborted || setKnown({ key, total: summary?.groups?.[0]?.count ?? 0 }),
      // The status then shows just the number of matches.
      () => {},
    );
    return () => controller.abort();
  }, [grid, key, isWanted]);

  return table.unfilteredTotal ?? counted;
}
