'use client';

import { useEffect, useMemo, useRef } from 'react';
import { useTable, type UseTableResult } from 'reactabular-hooks';
import { columnChildren, resolveCells } from 'table-resolver';
import type { PreparedColumn } from '../columns/prepare-columns';
import type { Controller } from '../controller';
import type { GridLabels } from '../labels';
import type { GridOptions } from '../props';
import type { Row } from '../row';
import { useStore } from '../store';
import { isSaving } from './edits';
import { watchSource, withEdits } from './loaded-rows';

/** How many rows a source is asked for at a time, when they scroll. */
const CHUNK = 100;

export const pagingOf = ({
  paging,
  perPage,
  defaultState,
}: GridOptions<Row>): NonNullable<typeof paging> =>
  paging ?? (perPage === undefined && !defaultState?.perPage ? 'more' : 'offset');

/** `useTable`, with the grid's edits over its rows. */
export function useGridTable(
  { edits }: Controller,
  props: GridOptions<Row>,
  columns: PreparedColumn[],
  labels: GridLabels,
): UseTableResult<Row> {
  const { source, perPage, idField = 'id', rows: given } = props;
  const isSaved = isSaving(props);
  const edited = useStore(edits, (state) => state.rows);
  const loaded = useStore(edits, (state) => state.loaded);
  const ghosts = useStore(edits, (state) => state.ghosts);
  // An edit that `onChanges` hands to `applyChanges` is drawn now, and not with the next frame.
  useStore(edits, (state) => state.history);
  useEffect(() => {
    if (isSaved && given) edits.receive(given);
  }, [edits, isSaved, given]);

  const paging = pagingOf(props);
  const watched = useMemo(
    () => source && watchSource(source, edits, paging === 'more'),
    [source, edits, paging],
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
    heldRows: ghosts,
    sync: props.sync ?? false,
    source: watched,
    paging,
    defaultState: { perPage: size, ...props.defaultState },
    transforms: overlay,
    resizable: true,
    highlight: true,
    i18n: labels.table,
  });

  // The user's own choice of size stands until the prop changes.
  const { setPerPage } = table;
  const lastSize = useRef(size);
  useEffect(() => {
    if (lastSize.current === size) return;
    lastSize.current = size;
    setPerPage(size);
  }, [size, setPerPage]);

  const { search, where, sort } = table.state;
  useEffect(() => edits.letGo(), [edits, search, where, sort]);
  return table;
}
