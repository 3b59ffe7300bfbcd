import { assertFunction, assertObject, type Change } from '@rowpipe/common';
import type { Bin, Facet } from 'filtertabular/rows';
import type { RowId } from 'selectabular/rows';
import type { FacetsSources } from './facets/facet-rows';
import { getFacets, type FacetsOptions } from './facets/facets';
import { getHistogram, type HistogramOptions } from './facets/histogram';
import type { SourceRows } from './loading/loader';
import type { RowBatch } from './loading/stream-rows';
import type { TableOptions } from './options';
import type { RowActions } from './row-actions';
import type { TableSnapshot } from './snapshot/types';
import { streamMatches } from './stream-matches';
import type { TableActions } from './state/actions';
import { TableCore, type Host } from './table-core';

/** What can be done to a table. Each function stays the same, and needs no `this`. */
export interface TableCommands<Row>
  extends TableActions, RowActions, Pick<SourceRows<Row>, 'reload' | 'loadMore'> {
  /**
   * Updates, inserts and removes rows, at a cost that follows the number of changes. It makes all of
   * them, or throws and makes none. Listeners are told once a frame.
   */
  applyChanges(changes: readonly Change<Row>[]): void;
  /** Asks a source for the totals and the groups again, and leaves the rows where they are. Call it after a save. */
  reloadTotals(): void;
  /** Asks again for the rows under a group or a tree row if that failed, or else for more of them. With no id, that is the top level. */
  loadChildren(id?: RowId): void;
  /** Says which of the snapshot's rows are drawn, up to just before `end`. Of a source's groups and rows, only those are then loaded. */
  setVisibleRange(start: number, end: number): void;
  /** A column's values with their counts, the most frequent first, among all the rows that match the other filters. */
  getFacets(property: string, options?: FacetsOptions): Promise<Facet[]>;
  /** A column's numbers or dates in bins of equal width, among the same rows. */
  getHistogram(property: string, options?: HistogramOptions): Promise<Bin[]>;
  /** All the matching rows, in order and with no groups, a batch at a time. A source is asked for those that are not loaded. */
  streamRows(options?: { signal?: AbortSignal }): AsyncGenerator<RowBatch<Row>>;
  /** All the rows in their own order, with the changes that have been applied. */
  getRows(): readonly Row[];
  /** The row with an id, if exactly one has it. */
  getRow(id: unknown): Row | undefined;
  /** Resolves when the rows, their order, the count and the totals are final, or have failed. */
  settled(): Promise<TableSnapshot<Row>>;
  /** Finishes the work on the rows at once, however long that takes. It does not wait for a source. */
  settleNow(): TableSnapshot<Row>;
}

export interface TableStore<Row> extends TableCommands<Row> {
  /** The same object until something changes. */
  getSnapshot(): TableSnapshot<Row>;
  /** Calls the listener after each change, and returns the function that stops that. */
  subscribe(listener: (snapshot: TableSnapshot<Row>) => void): () => void;
  /** Replaces the options that are named. If they are not valid, it throws and keeps the old ones. */
  setOptions(options: Partial<TableOptions<Row>>): void;
  /** For `useTable`. @internal */
  core: TableCore;
}

function subscribe(
  core: TableCore,
  listener: (snapshot: TableSnapshot<unknown>) => void,
): () => void {
  assertFunction('subscribe', 'listener', listener);
  let last = core.refresh();
  const stop = core.listen(() => {
    const snapshot = core.refresh();
    if (snapshot === last) return;
    last = snapshot;
    listener(snapshot);
  });
  // The store of the state is watched only while someone listens.
  core.adopt(core.options);
  core.refresh();
  return stop;
}

async function settled(core: TableCore): Promise<TableSnapshot<unknown>> {
  core.flush();
  let stop = (): void => {};
  try {
    // An action may come between the notice and this function's turn, so the snapshot is read again.
    while (!core.refresh().isSettled) {
      await new Promise<void>((resolve) => {
        const stopBefore = stop;
        stop = core.listen(resolve);
        stopBefore();
      });
    }
    return core.refresh();
  } finally {
    stop();
  }
}

/**
 * A table's state and rows, for any framework or none. A large table answers the visible rows first,
 * and finishes the rest in short tasks.
 *
 * @example
 * const table = createTable({ columns, rows });
 * table.subscribe((snapshot) => draw(snapshot.slice(0, 50)));
 * table.setSearch('san');
 */
export function createTable<Row>(options: TableOptions<Row>): TableStore<Row>;
/** @internal */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- This one is left out of the published types.
export function createTable<Row>(options: TableOptions<Row>, host: Host): TableStore<Row>;
// Inside, rows are read by the names in the columns, which the options' type has checked.
export function createTable(options: TableOptions<unknown>, host?: Host): TableStore<unknown> {
  const core = new TableCore(options, host);
  const getRows = (): readonly unknown[] => core.currentRows().toArray();
  const facetsSources = (): FacetsSources => ({ ...core.frame, rows: getRows });
  return {
    ...core.actions,
    core,
    getSnapshot: () => core.refresh(),
    subscribe: (listener) => subscribe(core, listener),
    setOptions(changed) {
      assertObject('setOptions', 'options', changed);
      const next = { ...core.options, ...changed };
      core.preview(next);
      core.adopt(next);
      core.notify();
    },
    applyChanges: (changes) => core.applyChanges(changes),
    setVisibleRange: (start, end) => core.setVisibleRange(start, end),
    getFacets: (property, given) => getFacets(facetsSources(), property, given),
    getHistogram: (property, given) => getHistogram(facetsSources(), property, given),
    streamRows: ({ signal } = {}) => streamMatches(core.frame, () => settled(core), signal),
    getRows,
    getRow(id) {
      const rows = core.currentRows();
      const slot = rows.slotOf(id);
      return slot < 0 ? undefined : rows.storedAt(slot);
    },
    settled: () => settled(core),
    settleNow() {
      core.finish();
      return core.refresh();
    },
  };
}
