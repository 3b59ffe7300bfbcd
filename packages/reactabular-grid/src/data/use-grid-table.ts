'use client';

import { useEffect, useMemo, useRef } from 'react';
import { useTable, type UseTableResult } from 'reactabular-hooks';
import type { PreparedColumn } from '../columns/prepare-columns';
import type { Controller } from '../controller';
import type { Labels } from '../labels';
import type { GridOptions } from '../props';
import type { Row } from '../row';
import { isSaving, pagingOf } from '../sheet/context';
import { useStore } from '../use-store';
import { changesBetween, countRemoved } from './loaded-rows';
import { watchSource } from './watch-source';

/** How many rows a source is asked for at a time, when they scroll. */
const CHUNK = 100;

/** `useTable`, with the grid's edits over its rows. */
export function useGridTable(
  grid: Controller,
  props: GridOptions<Row>,
  columns: PreparedColumn[],
  labels: Labels,
): UseTableResult<Row> {
  const { sheet } = grid;
  const { source, perPage, idField = 'id', rows: given } = props;
  const isSaved = isSaving(props);
  const edited = useStore(sheet, ({ saves }) => saves.shown);
  const loaded = useStore(sheet, ({ saves }) => saves.loaded);
  const heldRows = useStore(sheet, ({ held }) => held.rows);
  // An edit that `onChanges` hands to `applyChanges` is drawn now, and not with the next frame.
  useStore(sheet, ({ history }) => history);

  const paging = pagingOf(props);
  const watched = useMemo(
    () => source && watchSource(source, grid, paging === 'more', idField),
    [source, grid, paging, idField],
  );

  const hasSource = source !== undefined;
  const edits = useMemo(
    () => (hasSource ? changesBetween(loaded, edited, idField) : undefined),
    [hasSource, loaded, edited, idField],
  );
  const i18n = useMemo(() => {
    const { loading, loadFailed, retry } = labels;
    return { loading, loadFailed, retry, ...labels.table };
  }, [labels]);

  const size = perPage ?? (source ? CHUNK : 0);
  const table = useTable({
    ...props,
    columns,
    rows: isSaved && !source ? edited : given,
    heldRows,
    sync: props.sync ?? false,
    source: watched,
    paging,
    defaultState: { perPage: size, ...props.defaultState },
    edits,
    expandOnSearch: props.expandOnSearch ?? true,
    // The whole header is dragged, with no handle.
    movable: false,
    resizable: true,
    highlight: true,
    i18n,
  });

  // Removed rows leave room for the next ones.
  const { reload, reloadTotals, loadMore } = table;
  const hasNext = table.hasNext && !table.isWindowed;
  const isIdle = useStore(sheet, ({ saves }) => saves.queue.length === 0);
  const isShort = useMemo(
    () => hasNext && source !== undefined && countRemoved(loaded, edited, idField) > 0,
    [hasNext, source, loaded, edited, idField],
  );
  const needsRows = isIdle && isShort && (paging !== 'more' || edited.length === 0);
  useEffect(() => {
    if (needsRows) (paging === 'more' ? loadMore : reload)();
  }, [needsRows, paging, loadMore, reload]);

  useEffect(() => {
    if (!hasSource) return;
    let wasSaving = false;
    return sheet.subscribe(() => {
      const isSavingNow = sheet.state.saves.queue.length > 0;
      if (wasSaving && !isSavingNow) reloadTotals();
      wasSaving = isSavingNow;
    });
  }, [sheet, hasSource, reloadTotals]);

  // The user's own choice of size stands until the prop changes.
  const { setPerPage } = table;
  const lastSize = useRef(size);
  useEffect(() => {
    if (lastSize.current === size) return;
    lastSize.current = size;
    setPerPage(size);
  }, [size, setPerPage]);

  return table;
}
