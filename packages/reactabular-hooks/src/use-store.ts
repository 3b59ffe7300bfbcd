'use client';

import { useBrowserLayoutEffect } from '@rowpipe/common/react';
import { useInsertionEffect, useState } from 'react';
import { createTable, type TableOptions, type TableSnapshot, type TableStore } from 'storetabular';
import { useStableSource } from './source/use-stable-source';
import { useHydrating } from './use-hydrating';
import { useRedraw } from './use-redraw';
import { useTimeZone } from './use-time-zone';

/** A store that takes its options from each render, and its snapshot for this one. Errors name `caller`. */
export function useStore<Row>(
  caller: string,
  given: TableOptions<Row>,
): { store: TableStore<Row>; snapshot: TableSnapshot<Row> } {
  const isHydrating = useHydrating();
  const [store] = useState(() =>
    createTable({ ...given, isHydrating }, { caller, isAdapter: true }),
  );
  // The core reads rows by the names in the columns, which the options' type has checked.
  const options = {
    ...given,
    source: useStableSource(given.source),
    timeZone: useTimeZone(given.timeZone),
    sync: isHydrating || (given.sync ?? true),
    isHydrating,
  } as TableOptions<unknown>;

  const { core } = store;
  const snapshot = core.preview(options);
  const redraw = useRedraw();

  // This runs before the layout effects of children, which may call an action.
  useInsertionEffect(() => core.adopt(options));
  useBrowserLayoutEffect(() => core.listen(redraw), [core, redraw]);
  useBrowserLayoutEffect(() => {
    // Rows that have streamed in since the render are drawn with the next frame.
    if (core.refresh() !== snapshot && !core.isFrameDue) redraw();
  });
  return { store, snapshot: snapshot as TableSnapshot<Row> };
}
