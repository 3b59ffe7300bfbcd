'use client';

import { useBrowserLayoutEffect } from '@rowpipe/common/react';
import { useInsertionEffect, useState } from 'react';
import type { TableActions, TableState } from 'storetabular';
import { StateKeeper, type StateOptions } from 'storetabular/internal';
import { useHydrating } from '../use-hydrating';
import { useRedraw } from '../use-redraw';

export type UseTableStateOptions<Row = unknown> = StateOptions<Row>;

/**
 * A table's state and its actions, for any markup and any rows.
 *
 * @example const { state, setSort, setPage } = useTableState({ defaultState: { perPage: 25 } });
 */
export function useTableState<Row>(
  given: UseTableStateOptions<Row> = {},
): TableActions & { state: TableState } {
  const options = { ...given, isHydrating: useHydrating() };
  const redraw = useRedraw();
  const [keeper] = useState(() => new StateKeeper('useTableState', options, { onChange: redraw }));

  // This runs before the layout effects of children, which may call an action.
  useInsertionEffect(() => keeper.adopt(options));
  useBrowserLayoutEffect(() => {
    keeper.commit();
    keeper.watchStore();
  });
  useBrowserLayoutEffect(() => () => keeper.stopWatching(), [keeper]);
  return { state: keeper.read(options), ...keeper.actions };
}
