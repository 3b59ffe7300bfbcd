'use client';

import { useEffect, useMemo, useRef, useState } from 'react';
import { useTable, type UseTableResult } from 'reactabular-hooks';
import { columnChildren, resolveCells } from 'table-resolver';
import type { PreparedColumn } from '../columns/prepare-columns';
import type { Controller } from '../controller';
import type { GridLabels } from '../labels';
import type { GridOptions } from '../props';
import type { Row } from '../row';
import { useStore } from '../store';
import { isSaving } from './edits';
import { hold, release, type Ghosts, type Held } from './held-rows';
import { watchSource, withEdits } from './loaded-rows';

/** How many rows a source is asked for at a time, when they scroll. */
const CHUNK = 100;
const NONE: Row[] = [];

export const pagingOf = ({
  paging,
  perPage,
  defaultState,
}: GridOptions<Row>): NonNullable<typeof paging> =>
  paging ?? (perPage === undefined && !defaultState?.perPage ? 'more' : 'offset');

/** `hold`, which is quicker for knowing its last result. */
function holder(): (rows: readonly Row[], ghosts: Ghosts, idField: string) => Held {
  let last: Held | undefined;
  return (rows, ghosts, idField) => (last = hold(rows, ghosts, idField, last));
}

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
  useEffect(() => {
    if (isSaved && given) edits.receive(given);
  }, [edits, isSaved, given]);

  const [holdRows] = useState(holder);
  const held = holdRows(isSaved ? edited : (given ?? NONE), ghosts, idField);
  const paging = pagingOf(props);
  const watched = useMemo(
    () => source && watchSource(source, edits, paging === 'more'),
    [source, edits, paging],
  );

  const overlay = useMemo(() => {
    const resolveAll = resolveCells({ columns: columnChildren({ columns }) });
    const resolve = (row: Row): Row => resolveAll([row])[0]!;
    if (watched)
      return loaded === edited
        ? []
        : [(found: Row[]) => withEdits(found, { loaded, edited }, idField, resolve)];
    return held.real.size === 0 ? [] : [(found: Row[]) => release(found, held, idField, resolve)];
  }, [columns, watched, loaded, edited, held, idField]);

  const size = perPage ?? (source ? CHUNK : 0);
  const table = useTable({
    ...props,
    columns,
    rows: source ? given : held.base,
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
