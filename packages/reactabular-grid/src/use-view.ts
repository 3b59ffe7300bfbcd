'use client';

import { useImperativeHandle, useInsertionEffect, useMemo, useState } from 'react';
import { useTimeZone } from 'reactabular-hooks';
import { columnChildren } from 'table-resolver';
import { isOwnColumn, ownColumns } from './columns/own-columns';
import { prepareColumns, type PreparedColumn } from './columns/prepare-columns';
import { useGivenColumns, useNumericProperties } from './columns/use-given-columns';
import type { Controller, Settings, View } from './controller';
import { useGridTable } from './data/use-grid-table';
import { isFilterable } from './filters/filter-state';
import { createHandle } from './handle';
import { labelsOf } from './english';
import type { GridOptions } from './props';
import type { Row } from './row';
import { isSaving, isScrolled, uniqueColumnIds } from './sheet/context';
import { rowsToDraw } from './sheet/editing/editor-row';
import { useSheetEffects } from './use-sheet-effects';
import { useStore } from './use-store';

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

/** Turns the props into what the grid draws, and hands that to its controller. */
export function useView(
  grid: Controller,
  props: GridOptions<Row>,
): { view: View; settings: Settings } {
  const {
    columnMenu,
    locale,
    rowMeta,
    cellMeta,
    renderDetail,
    i18n,
    idField = 'id',
    onRowsChange,
  } = props;
  const takesChanges = Boolean(onRowsChange ?? props.onChanges);
  const isEditable = takesChanges || Boolean(props.onUpdateRows);
  const canInsert = takesChanges || Boolean(props.onCreateRows);
  const canRemove = takesChanges || Boolean(props.onDeleteRows);
  const isChangeable = isEditable || canInsert || canRemove;
  assertProps(props, isChangeable || Boolean(renderDetail));

  const labels = useMemo(() => labelsOf(i18n), [i18n]);
  // The column of row numbers makes room for the most rows that a source has counted.
  const [mostRows, setMostRows] = useState(99_999);
  const digits =
    (props.rowNumbers ?? isEditable)
      ? Math.max(3, String(props.rows?.length ?? mostRows).length)
      : 0;
  const timeZone = useTimeZone(props.timeZone);
  const loaded = useStore(grid.sheet, ({ saves }) => saves.loaded);
  const sampled = props.rows ?? loaded;
  const given = useGivenColumns(props.columns, props.defaultColumn, sampled);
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
        columnMenu,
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
      columnMenu,
    ],
  );

  const table = useGridTable(grid, props, declared, labels);
  if (props.source && (table.total ?? 0) > mostRows) setMostRows(table.total!);
  // `useTable` keeps the keys that it does not know.
  const columns = table.columns as PreparedColumn[];
  const allColumns = useMemo(
    () => columnChildren({ columns: table.allColumns as PreparedColumn[] }),
    [table.allColumns],
  );
  const settings = useMemo(
    () => ({
      columns,
      columnIds: uniqueColumnIds(columns),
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
  // The pager stays when the user chooses All.
  const hasPages =
    props.perPage !== undefined || Boolean(props.defaultState?.perPage) || table.state.perPage > 0;
  const isPaged = hasPages && !isScrolled(props);
  const drawn = {
    ...settings,
    props,
    table,
    allColumns,
    canInsert,
    canRemove,
    isChangeable,
    isLoading: table.isLoading || Boolean(props.isLoading),
    isWorking: !table.isSettled && !table.isLoading && (!props.source || table.progress < 1),
    isWindowed: table.isWindowed,
    isPaged,
    rowsBefore: table.offset || (isPaged ? (page - 1) * perPage : 0),
    parentField: props.parentField ?? 'parent',
    firstColumn: Math.max(
      0,
      columns.findIndex((column) => !isOwnColumn(column)),
    ),
    hasFilters: props.filters !== false && columns.some(isFilterable),
  };
  // The row of an open editor is kept in its place, and goes to its own when the editor closes.
  useStore(grid.sheet, ({ editor }) => editor !== undefined);
  useStore(grid.redraws, ({ count }) => count);
  const view = { ...drawn, rows: rowsToDraw(grid.sheet.state, drawn) };

  useInsertionEffect(() => grid.connect(view));
  useSheetEffects(grid, view);
  useImperativeHandle(props.apiRef, () => createHandle(grid), [grid]);
  return { view, settings };
}
