'use client';

import { isEqual, type Column } from '@rowpipe/common';
import { useBrowserLayoutEffect, useLatest } from '@rowpipe/common/react';
import { useMemo, useState } from 'react';
import type { StateStore } from '../storage/stores';
import { useStoredSlices } from '../storage/use-stored-slices';
import { createActions, type TableActions, type Update } from './actions';
import { nextState, withSlices } from './next-state';
import { initialState, type TableState } from './table-state';
import { useEqual } from '../use-equal';

export interface UseTableStateOptions<Row = unknown> {
  /** The slices that you control. The hook keeps the others. */
  state?: Partial<TableState>;
  /** Where the others start. */
  defaultState?: Partial<TableState>;
  /** Called once for each action that changes something, with the whole state and the slices that changed. */
  onStateChange?(state: TableState, changed: Partial<TableState>): void;
  /** Gives the state to use in place of `next`. Returning `previous` vetoes the action. */
  reducer?(next: TableState, previous: TableState): TableState;
  /** Keeps the state in the address or in localStorage. */
  store?: StateStore;
  /** Stored state that names other columns than these is left out. */
  columns?: readonly Column<Row>[];
}

export interface OwnedState extends TableActions {
  state: TableState;
}

const changedSlices = (next: TableState, previous: TableState): Partial<TableState> =>
  Object.fromEntries(
    Object.entries(next).filter(([slice, value]) => value !== previous[slice as keyof TableState]),
  );

/** As `useTableState`. `isRestored` is false on a server and while hydrating, when a store cannot be read yet. */
export function useRestoredState<Row>(
  caller: string,
  options: UseTableStateOptions<Row>,
): OwnedState & { isRestored: boolean } {
  const defaults = withSlices(initialState, options.defaultState);
  const stored = useStoredSlices(caller, options, defaults);
  const [own, setOwn] = useState(() => ({
    state: withSlices(defaults, { ...options.state, ...stored.slices }),
    stamp: stored.stamp,
  }));

  // A search or sort from the owner or the store has the same consequences as the user's, but for
  // the slices that come with it.
  const hasStoreChanged = stored.stamp !== own.stamp;
  const outside = { ...options.state, ...(hasStoreChanged && stored.slices) };
  const state = useEqual(nextState(own.state, outside), isEqual);
  const isOwnOutdated = hasStoreChanged || !isEqual(state, withSlices(own.state, outside));

  const latest = useLatest({ ...options, current: state, defaults, save: stored.save });
  useBrowserLayoutEffect(() => {
    if (isOwnOutdated)
      setOwn({ state, stamp: hasStoreChanged ? stored.stamp : latest.get().save(state) });
  }, [isOwnOutdated, hasStoreChanged, state, stored.stamp, latest]);

  const actions = useMemo(() => {
    const update: Update = (change) => {
      const now = latest.get();
      const { current, reducer, onStateChange, save } = now;
      const wanted = nextState(current, typeof change === 'function' ? change(current) : change);
      const next =
        wanted !== current && reducer ? withSlices(current, reducer(wanted, current)) : wanted;
      if (next === current) return;
      // A second action before the next render builds on this one.
      latest.set({ ...now, current: next });
      setOwn({ state: next, stamp: save(next) });
      onStateChange?.(next, changedSlices(next, current));
    };
    return createActions(update, () => latest.get().defaults);
  }, [latest]);

  return { state, ...actions, isRestored: !options.store || stored.stamp !== undefined };
}

/**
 * A table's state and its actions, for any markup and any rows.
 *
 * @example const { state, setSort, setPage } = useTableState({ defaultState: { perPage: 25 } });
 */
export function useTableState<Row>(
  options: UseTableStateOptions<Row> = {},
): TableActions & { state: TableState } {
  const { isRestored, ...owned } = useRestoredState('useTableState', options);
  return owned;
}
