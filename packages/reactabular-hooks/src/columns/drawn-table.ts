'use client';

import { useBrowserLayoutEffect } from '@rowpipe/common/react';
import { useState, useSyncExternalStore } from 'react';
import type { TableSnapshot } from 'storetabular';

/**
 * The snapshot that is on the screen. Checkboxes and toggles read their own part of it, so the
 * columns need not change with it, and a tick redraws only its row.
 */
export interface DrawnTable<Row> {
  get(): TableSnapshot<Row>;
  set(snapshot: TableSnapshot<Row>): void;
  subscribe(listener: () => void): () => void;
}

function createDrawnTable<Row>(first: TableSnapshot<Row>): DrawnTable<Row> {
  const listeners = new Set<() => void>();
  let drawn = first;
  return {
    get: () => drawn,
    set(snapshot) {
      if (snapshot === drawn) return;
      drawn = snapshot;
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

export function useDrawnTable<Row>(snapshot: TableSnapshot<Row>): DrawnTable<Row> {
  const [table] = useState(() => createDrawnTable(snapshot));
  useBrowserLayoutEffect(() => table.set(snapshot), [table, snapshot]);
  return table;
}

/** Renders the component again when its part of the snapshot changes. */
export function usePart<Row, Part extends string | number | boolean>(
  table: DrawnTable<Row>,
  select: (snapshot: TableSnapshot<Row>) => Part,
): Part {
  const read = (): Part => select(table.get());
  return useSyncExternalStore(table.subscribe, read, read);
}
