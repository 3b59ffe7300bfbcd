'use client';

import {
  assertArray,
  assertObject,
  type Column,
  type RowOperation,
  type RowSource,
  type TreeOptions,
} from '@rowpipe/common';
import { pageInfo, paginate, type PageOptions } from 'pagetabular/rows';
import { useEffect, useMemo, useState } from 'react';
import { createCache } from 'searchtabular/rows';
import { countSelected } from 'selectabular/rows';
import { nameColumns } from './columns/name-columns';
import { useRowControls, type SelectingOptions } from './columns/use-row-controls';
import {
  useTableColumns,
  type ColumnFeatures,
  type TableColumns,
} from './columns/use-table-columns';
import { useOutline } from './rows/use-outline';
import { useRowQuery } from './rows/use-row-query';
import { useSourceRows, type FetchingOptions, type SourceRows } from './source/use-row-source';
import { useSourceVersion } from './source/use-source-version';
import type { TableActions } from './state/actions';
import type { TableState } from './state/table-state';
import { useRestoredState, type UseTableStateOptions } from './state/use-table-state';
import { haveSameItems, useEqual } from './use-equal';
import { useTimeZone } from './use-time-zone';

export interface UseTableOptions<Row>
  extends
    UseTableStateOptions<Row>,
    ColumnFeatures<Row>,
    SelectingOptions<NoInfer<Row>>,
    FetchingOptions,
    TreeOptions {
  columns: readonly Column<Row>[];
  /** Replace the array and its rows to change them. */
  rows?: readonly Row[];
  /** In place of `rows`. */
  source?: RowSource<Row>;
  /** The rows are a flat tree. @default false */
  tree?: boolean;
  /** The language that orders text and writes typed cells. Set it when a server renders too. @default the user's */
  locale?: string;
  /** The zone in which moments are shown, searched and filtered. @default the user's */
  timeZone?: string;
  /** Your own steps. They run right to left, after the sort and before groups and pages. */
  transforms?: readonly RowOperation<NoInfer<Row>>[];
}

export interface UseTableResult<Row>
  extends
    TableActions,
    TableColumns<Row>,
    Pick<
      SourceRows<Row>,
      'hasNext' | 'isComplete' | 'isLoading' | 'error' | 'reload' | 'loadMore'
    > {
  /** The rows to draw. While the table is grouped, `isGroupRow` tells its groups from your rows. */
  rows: Row[];
  /** The same for all pages. With a source that is paged, it is just `rows`. */
  allRows: Row[];
  /** The matching rows of all pages, in order and with no groups. With a source, those that are loaded. */
  foundRows: Row[];
  /** The number of matching rows, unless a source does not count them. */
  total: number | undefined;
  /** Each column's `aggregate` over all matching rows, for `Table.Footer`. It needs them all loaded. */
  totals: Record<string, unknown> | undefined;
  /** The field of `rows` that holds the id of a row's parent or group. Grouping never overwrites a field of yours. */
  parentField: string;
  selectedCount: number;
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

const NONE: never[] = [];

/**
 * A table's state, and the rows and columns to draw for it.
 *
 * @example const table = useTable({ rows, columns, defaultState: { perPage: 25 } });
 */
export function useTable<Row>(given: UseTableOptions<Row>): UseTableResult<Row> {
  assertObject('useTable', 'options', given);
  assertArray('useTable', 'columns', given.columns);
  const named = useMemo(() => nameColumns(given.columns), [given.columns]);
  const timeZone = useTimeZone(given.timeZone);
  const options = { ...given, columns: named, timeZone };
  const {
    columns,
    source,
    tree = false,
    idField,
    parentField,
    locale,
    paging = 'offset',
  } = options;
  if (options.rows) assertArray('useTable', 'rows', options.rows);
  if (source && options.rows) throw new Error('useTable: It takes rows or a source, not both.');

  const { state, isRestored, ...actions } = useRestoredState('useTable', options);
  const { update, setSelection } = actions;
  const [cache] = useState(createCache);

  // Groups are made of all the matching rows, and a tree of all the rows, so then the pages are cut here.
  const isWhole = tree || state.groupBy.length > 0;
  const isPagedRemotely = Boolean(source) && !isWhole && state.perPage > 0;
  const remote = useSourceRows('useTable', {
    ...options,
    source: isRestored ? source : undefined,
    query: tree ? {} : state,
    page: state.page,
    perPage: isPagedRemotely ? state.perPage : 0,
  });
  const isLoading = remote.isLoading || Boolean(source && !isRestored);

  const sorted = useRowQuery({
    ...options,
    rows: (source ? (!isWhole || remote.isComplete) && remote.rows : options.rows) || NONE,
    query: source && !tree ? {} : state,
    tree: tree && state.groupBy.length === 0,
    cache,
  });
  const transforms = useEqual(options.transforms ?? NONE, haveSameItems);
  const found = useMemo(
    () => transforms.reduceRight((rows: Row[], transform) => transform(rows) as Row[], sorted),
    [transforms, sorted],
  );
  const needsWhole = Boolean(options.selectable);
  const outline = useOutline({
    found,
    columns,
    state,
    actions,
    cache,
    locale,
    timeZone,
    tree,
    needsWhole,
    idField,
    parentField,
  });

  const { shown } = outline;
  const isStepped = isPagedRemotely && paging !== 'offset';
  const perPage = source && paging === 'more' && !isPagedRemotely ? 0 : state.perPage;
  const count = isStepped ? undefined : isPagedRemotely ? remote.total : shown.length;
  // The count of the rows before says nothing of those that are on their way.
  const isCounted = count !== undefined && !isLoading && !remote.error;
  const page = isStepped
    ? remote.page
    : isCounted
      ? pageInfo({ page: state.page, perPage, total: count }).page
      : Math.max(1, state.page);
  const rows = useMemo(
    () => (isPagedRemotely ? shown : paginate({ page, perPage })(shown)),
    [isPagedRemotely, page, perPage, shown],
  );

  // With no rows yet, as while the owner loads them, the page is kept for when they come.
  const isPageGone = page !== state.page && count !== 0 && !(source && paging === 'more');
  useEffect(() => {
    if (isPageGone) update({ page });
  }, [isPageGone, page, update]);

  // "All" stood for the rows of the source before.
  const version = useSourceVersion(source);
  useEffect(() => {
    if (version > 0)
      update(({ selection }) => (selection.except ? { selection: { ids: [] } } : {}));
  }, [version, update]);

  const isPartial = Boolean(source) && !remote.isComplete;
  const total = isPagedRemotely ? remote.total : isPartial ? undefined : found.length;
  const { selection } = state;
  const remoteTotal = isPagedRemotely ? remote.total : undefined;
  const controls = useRowControls({
    ...options,
    parentField: outline.parentField,
    outline,
    selection,
    setSelection,
    remoteTotal,
  });
  const hasNext = isPagedRemotely ? remote.hasNext : perPage > 0 && page * perPage < shown.length;

  const totals = isPartial ? undefined : outline.totals;

  return {
    ...actions,
    ...useTableColumns({ ...options, ...controls, state, update, skipped: totals?._skipped }),
    rows,
    allRows: shown,
    foundRows: found,
    total,
    totals,
    parentField: outline.parentField,
    selectedCount: countSelected({ selection, total: total ?? found.length }),
    state,
    pagination: { page, perPage, total: count, hasNext, locale: options.locale, onChange: update },
    hasNext,
    isComplete: !isPartial,
    isLoading,
    error: remote.error,
    reload: remote.reload,
    loadMore: remote.loadMore,
    isExpanded: outline.isExpanded,
    toggleExpanded: outline.toggleExpanded,
    setAllExpanded: outline.setAllExpanded,
  };
}
