'use client';

import { useEffect, useMemo, useRef } from 'react';
import { useTable, type UseTableResult } from 'reactabular-hooks';
import { columnChildren, resolveCells } from 'table-resolver';
import type { PreparedColumn } from '../columns/prepare-columns';
import type { Controller } from '../controller';
import type { GridLabels } from '../labels';
import type { GridOptions } from '../props';
import type { Row } from '../row';
import { isSaving, pagingOf } from '../sheet/context';
import { useStore } from '../use-store';
import { countRemoved, watchSource, withEdits } from './loaded-rows';

/** How many rows a source is asked for at a time, when they scroll. */
const CHUNK = 100;

/** `useTable`, with the grid's edits over its rows. */
export function useGridTable(
  { sheet }: Controller,
  props: GridOptions<Row>,
  columns: PreparedColumn[],
  labels: GridLabels,
): UseTableResult<Row> {
  const { source, perPage, idField = 'id', rows: given } = props;
  const isSaved = isSaving(props);
  const edited = useStore(sheet, ({ saves }) => saves.shown);
  const loaded = useStore(sheet, ({ saves }) => saves.loaded);
  const heldRows = useStore(sheet, ({ held }) => held.rows);
  // An edit that `onChanges` hands to `applyChanges` is drawn now, and not with the next frame.
  useStore(sheet, ({ history }) => history);

  const paging = pagingOf(props);
  const watched = useMemo(
    () => source && watchSource(source, sheet, paging === 'more', idField),
    [source, sheet, paging, idField],
  );

  const overlay = useMemo(() => {
    if (!watched || loaded === edited) return undefined;
    const resolveAll = resolveCells({ columns: columnChildren({ columns }) });
    const resolve = (row: Row): Row => resolveAll([row])[0]!;
    return [(found: Row[]) => withEdits(found, { loaded, edited }, idField, resolve)];
  }, [columns, watched, loaded, edited, idField]);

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
    transforms: overlay,
    resizable: true,
    highlight: true,
    i18n: labels.table,
  });

  // Removed rows leave room for the next ones.
  const { reload, loadMore, hasNext } = table;
  const isIdle = useStore(sheet, ({ saves }) => saves.queue.length === 0);
  const isShort = useMemo(
    () => hasNext && source !== undefined && countRemoved(loaded, edited, idField) > 0,
    [hasNext, source, loaded, edited, idField],
  );
  const needsRows = isIdle && isShort && (paging !== 'more' || edited.length === 0);
  useEffect(() => {
    if (needsRows) (paging === 'more' ? loadMore : reload)();
  }, [needsRows, paging, loadMore, reload]);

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
