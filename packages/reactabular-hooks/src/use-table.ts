'use client';

import { assertArray, assertObject } from '@rowpipe/common';
import { useMemo } from 'react';
import type { TableCommands, TableOptions, TableSnapshot, TableState } from 'storetabular';
import { nameColumns } from 'storetabular/internal';
import { useRowControls } from './columns/use-row-controls';
import {
  useTableColumns,
  type ColumnFeatures,
  type TableColumns,
} from './columns/use-table-columns';
import { useStore } from './use-store';

export interface UseTableOptions<Row> extends TableOptions<Row>, ColumnFeatures<Row> {}

interface PageOptions {
  page: number;
  perPage: number;
}

type SnapshotPart =
  | 'view'
  | 'offset'
  | 'pageAt'
  | 'total'
  | 'unfilteredTotal'
  | 'parentField'
  | 'selectedCount'
  | 'checkedOf'
  | 'hasNext'
  | 'placeOf'
  | 'isComplete'
  | 'isWindowed'
  | 'isLoading'
  | 'isSettled'
  | 'progress'
  | 'error';

export interface UseTableResult<Row>
  extends TableCommands<Row>, TableColumns<Row>, Pick<TableSnapshot<Row>, SnapshotPart> {
  /** The rows to draw. While the table is grouped, `isGroupRow` tells its groups from your rows. */
  rows: Row[];
  /** The same for all pages. With a source that is paged, it is just `rows`. */
  allRows: Row[];
  /** The matching rows of all pages, in order and with no groups. With a source, those that are loaded. */
  foundRows: Row[];
  /** Each column's `aggregate` over all matching rows, for `Table.Footer`. A source needs `summarize` for them, unless all the rows are loaded. */
  totals: Record<string, unknown> | undefined;
  /** With `sync: false`: the rows are still those from before the last change. */
  isStale: boolean;
  state: TableState;
  /** The props of pagetabular's `Pagination`. */
  pagination: PageOptions & {
    total: number | undefined;
    hasNext: boolean;
    locale: string | undefined;
    onChange(next: PageOptions): void;
  };
  isExpanded(id: unknown): boolean;
}

const ARRAYS = ['rows', 'allRows', 'foundRows'] as const;

/**
 * Adds the arrays, which are built only when they are read. Reading one may finish a table's work,
 * so they can be kept from what reads every key, as React does of props in development.
 */
function withArrays<Row, Result>(
  result: Result,
  snapshot: TableSnapshot<Row>,
  enumerable: boolean,
): Result & Record<(typeof ARRAYS)[number], Row[]> {
  for (const name of ARRAYS)
    Object.defineProperty(result, name, { get: () => snapshot[name], enumerable });
  return result as Result & Record<(typeof ARRAYS)[number], Row[]>;
}

/**
 * A table's state, and the rows and columns to draw for it.
 *
 * @example const table = useTable({ rows, columns, defaultState: { perPage: 25 } });
 */
export function useTable<Row>(given: UseTableOptions<Row>): UseTableResult<Row> {
  assertObject('useTable', 'options', given);
  assertArray('useTable', 'columns', given.columns);
  const columns = useMemo(() => nameColumns(given.columns), [given.columns]);
  const options = { ...given, columns };

  const { store, snapshot } = useStore('useTable', options);
  const { core, getSnapshot, subscribe, setOptions, ...commands } = store;
  const { state, total, totals, isWindowed } = snapshot;
  const { update } = commands;
  const shown = snapshot.previous ?? snapshot;
  const controls = useRowControls(options, commands, shown);

  const result = {
    ...commands,
    ...useTableColumns({
      ...options,
      ...controls,
      state,
      update,
      isWindowed,
      skipped: totals?._skipped,
    }),
    view: shown.view,
    offset: shown.offset,
    pageAt: shown.pageAt,
    parentField: shown.parentField,
    checkedOf: shown.checkedOf,
    placeOf: shown.placeOf,
    isWindowed,
    isExpanded: snapshot.isExpanded,
    isStale: shown !== snapshot,
    state,
    total,
    unfilteredTotal: snapshot.unfilteredTotal,
    totals,
    selectedCount: snapshot.selectedCount,
    pagination: { ...snapshot.pagination, locale: options.locale, onChange: update },
    hasNext: snapshot.hasNext,
    isComplete: snapshot.isComplete,
    isLoading: snapshot.isLoading,
    isSettled: snapshot.isSettled,
    progress: snapshot.progress,
    error: snapshot.error,
  };
  return withArrays(result, shown, options.sync !== false);
}
