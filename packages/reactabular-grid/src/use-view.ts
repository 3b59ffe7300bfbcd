'use client';

import {
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useRef,
} from 'react';
import { useTimeZone } from 'reactabular-hooks';
import { isOwnColumn, ownColumns } from './columns/own-columns';
import { prepareColumns, type PreparedColumn } from './columns/prepare-columns';
import { useGivenColumns, useNumericProperties } from './columns/use-given-columns';
import { selectionOf } from './commands/rows';
import type { Controller, Settings, View } from './controller';
import { isSaving } from './data/edits';
import { pagingOf, useGridTable } from './data/use-grid-table';
import { isFilterable } from './filters/filter-row';
import { createHandle } from './handle';
import { ENGLISH } from './labels';
import type { GridOptions } from './props';
import type { Row } from './row';
import { useStore } from './store';

/** React 18 warns of a layout effect on a server, where no effect runs. */
const useBrowserLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

function assertProps(props: GridOptions<Row>, needsIds: boolean): void {
  const { columns, rows, idField = 'id' } = props;
  if (props.onChanges && isSaving(props))
    throw new Error(
      'Grid: `onChanges` cannot be combined with the save callbacks or a `source`. Those get the changes as their second argument.',
    );
  if (columns !== undefined && !Array.isArray(columns))
    throw new Error('Grid: `columns` must be an array, or be left out.');
  if (needsIds && rows?.[0] && rows[0][idField] == null)
    throw new Error(
      `Grid: The rows have no "${idField}". Edits and details follow rows by id; name its field with idField.`,
    );
}

/** Keeps the cursor on its record, and tells the owner what is selected. */
function useCursorEffects(grid: Controller, { table, columns }: View): void {
  const { cursor } = grid;
  const { search, where, sort, groupBy, page } = table.state;
  const query = useMemo(
    () => ({ search, where, sort, groupBy, page }),
    [search, where, sort, groupBy, page],
  );
  // Not on mounting, as the user may have scrolled by then.
  const lastQuery = useRef(query);
  // Layout effects, so that no key or click comes between the new rows and the cursor's move.
  useBrowserLayoutEffect(() => {
    if (table.isStale) return;
    cursor.arrive(lastQuery.current !== query);
    lastQuery.current = query;
  }, [cursor, query, table.isStale]);
  useBrowserLayoutEffect(() => cursor.follow(), [cursor, table.view, table.isSettled, columns]);

  const reported = useRef('');
  useEffect(() => {
    function report(): void {
      const selection = selectionOf(grid);
      const key = JSON.stringify([selection?.range, String(cursor.state.id)]);
      if (!selection || key === reported.current) return;
      reported.current = key;
      grid.view.props.onSelectionChange?.(selection);
    }
    // New rows can complete a range that a paste has selected.
    report();
    return cursor.subscribe(report);
  }, [grid, cursor, table.view]);
}

/** Turns the props into what the grid draws, and hands that to its controller. */
export function useView(
  grid: Controller,
  props: GridOptions<Row>,
): { view: View; settings: Settings } {
  const { locale, rowMeta, cellMeta, renderDetail, i18n, idField = 'id', onRowsChange } = props;
  const [isEditable, canInsert, canRemove] = [
    props.onUpdateRows,
    props.onCreateRows,
    props.onDeleteRows,
  ].map((save) => Boolean(save ?? onRowsChange ?? props.onChanges)) as [boolean, boolean, boolean];
  const isChangeable = isEditable || canInsert || canRemove;
  assertProps(props, isChangeable || Boolean(renderDetail));

  const labels = useMemo(
    () => ({
      ...ENGLISH,
      ...Object.fromEntries(Object.entries(i18n ?? {}).filter(([, text]) => text !== undefined)),
    }),
    [i18n],
  );
  const digits =
    (props.rowNumbers ?? isEditable) ? Math.max(3, String(props.rows?.length ?? 99_999).length) : 0;
  const timeZone = useTimeZone(props.timeZone);
  const loaded = useStore(grid.edits, (state) => state.loaded);
  const sampled = props.rows ?? loaded;
  const given = useGivenColumns(props.columns, sampled);
  const numeric = useNumericProperties(given, sampled);
  const hasDetails = Boolean(renderDetail);
  const declared = useMemo(
    () => [
      ...ownColumns(labels, digits, hasDetails),
      ...prepareColumns(given, {
        locale,
        timeZone,
        numeric,
        labels,
        idField,
        isEditable,
        rowMeta,
        cellMeta,
      }),
    ],
    [
      given,
      timeZone,
      numeric,
      labels,
      digits,
      hasDetails,
      locale,
      idField,
      isEditable,
      rowMeta,
      cellMeta,
    ],
  );

  const table = useGridTable(grid, props, declared, labels);
  // `useTable` keeps the keys that it does not know.
  const columns = table.columns as PreparedColumn[];
  const settings = useMemo(
    () => ({
      columns,
      idField,
      labels,
      isEditable,
      locale,
      timeZone,
      rowMeta,
      cellMeta,
      renderDetail,
    }),
    [columns, idField, labels, isEditable, locale, timeZone, rowMeta, cellMeta, renderDetail],
  );

  const { page, perPage } = table.pagination;
  const isPaged =
    (props.perPage !== undefined || table.state.perPage > 0) &&
    !(props.source && pagingOf(props) === 'more');
  const view = {
    ...settings,
    props,
    table,
    canInsert,
    canRemove,
    isChangeable,
    isLoading: table.isLoading || Boolean(props.isLoading),
    isWorking: !table.isSettled && !table.isLoading,
    isPaged,
    rowsBefore: table.offset || (isPaged ? (page - 1) * perPage : 0),
    parentField: props.parentField ?? 'parent',
    firstColumn: Math.max(
      0,
      columns.findIndex((column) => !isOwnColumn(column)),
    ),
    hasFilters: props.filters !== false && columns.some(isFilterable),
  };
  useInsertionEffect(() => grid.connect(view));
  useCursorEffects(grid, view);
  useImperativeHandle(props.apiRef, () => createHandle(grid), [grid]);
  return { view, settings };
}
