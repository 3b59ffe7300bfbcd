'use client';

import { warn, type Column } from '@rowpipe/common';
import isEqual from 'lodash/isEqual';
import { useSyncExternalStore } from 'react';
import type { Slice, TableState } from '../state/table-state';
import { parseState, serializeState } from './stored-state';
import type { StateStore } from './stores';

interface StoredSlices {
  /** `undefined` on a server and while hydrating. */
  text: string | null | undefined;
  /** Each slice that the store keeps, from its text or else from the defaults. It is read on demand. */
  readonly slices: Partial<TableState>;
  /** Gives the store's text afterwards. */
  save(state: TableState): string | null;
}

const subscribeToNothing = () => (): void => {};

const pickSlices = (state: TableState, slices: readonly Slice[]): Partial<TableState> =>
  Object.fromEntries(slices.map((slice) => [slice, state[slice]]));

/** A browser may refuse its storage. The table then works without. */
function read(store: StateStore | undefined): string | null {
  try {
    return store?.read() ?? null;
  } catch {
    return null;
  }
}

export function useStoredSlices<Row>(
  store: StateStore | undefined,
  defaults: TableState,
  columns: readonly Column<Row>[] | undefined,
): StoredSlices {
  const text = useSyncExternalStore<StoredSlices['text']>(
    store?.subscribe ?? subscribeToNothing,
    () => read(store),
    () => (store ? undefined : null),
  );

  return {
    text,
    get slices() {
      return pickSlices({ ...defaults, ...parseState(text, { columns }) }, store?.slices ?? []);
    },
    save(state) {
      const changed =
        store?.slices.filter((slice) => !isEqual(state[slice], defaults[slice])) ?? [];
      try {
        const next = changed.length > 0 ? serializeState(pickSlices(state, changed)) : null;
        if (next !== read(store)) store?.write(next);
      } catch (error) {
        warn('useTable', `The state could not be stored. ${String(error)}`);
      }
      return read(store);
    },
  };
}
