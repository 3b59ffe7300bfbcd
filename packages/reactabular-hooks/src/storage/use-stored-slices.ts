'use client';

import { assertFunction, isEqual, sortKeyOf, warn, type Column } from '@rowpipe/common';
import { useSyncExternalStore } from 'react';
import { columnChildren } from 'table-resolver';
import { subscribeToNothing } from '../subscribe-to-nothing';
import type { Slice, TableState } from '../state/table-state';
import type { StateStore } from './stores';

interface StoredSlices {
  /** Changes whenever `slices` may have. It is `undefined` on a server and while hydrating. */
  stamp: string | null | undefined;
  /** Each slice that the store keeps, from its text or else from the defaults. It is read on demand. */
  readonly slices: Partial<TableState>;
  /** Gives the stamp afterwards. */
  save(state: TableState): string | null;
}

interface StoredOptions<Row> {
  store?: StateStore;
  columns?: readonly Column<Row>[];
  /** These are their owner's to store. */
  state?: Partial<TableState>;
}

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
  caller: string,
  { store, columns, state: controlled }: StoredOptions<Row>,
  defaults: TableState,
): StoredSlices {
  if (store)
    for (const key of ['read', 'write', 'subscribe', 'serialize', 'parse'] as const)
      assertFunction(caller, `store.${key}`, store[key]);
  const text = useSyncExternalStore<string | null | undefined>(
    store?.subscribe ?? subscribeToNothing,
    () => read(store),
    () => (store ? undefined : null),
  );
  const kept = store?.slices.filter((slice) => controlled?.[slice] === undefined) ?? [];
  // Columns that arrive late make more of the same text usable.
  const known =
    store && columns
      ? columnChildren({ columns })
          .map((column) => sortKeyOf(column))
          .sort()
      : [];
  const stampOf = (stored: string | null): string | null => stored && `${stored} ${known}`;

  return {
    stamp: text === undefined ? text : stampOf(text),
    get slices() {
      return pickSlices({ ...defaults, ...(text ? store?.parse(text, { columns }) : {}) }, kept);
    },
    save(state) {
      const changed = kept.filter((slice) => !isEqual(state[slice], defaults[slice]));
      try {
        const next = changed.length > 0 ? store!.serialize(pickSlices(state, changed)) : null;
        if (next !== read(store)) store?.write(next);
      } catch (error) {
        warn(caller, `The state could not be stored. ${String(error)}`);
      }
      return stampOf(read(store));
    },
  };
}
