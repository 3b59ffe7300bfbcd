'use client';

import { assertArray, columnId, type Column } from '@rowpipe/common';
import { useBrowserLayoutEffect } from '@rowpipe/common/react';
import { useEffect, useRef, type ReactElement } from 'react';
import { cellOf, fitTable } from '../dom/measure';
import { revealCell } from '../dom/reveal-cell';
import { leavesOf } from '../leaves';

export interface ColgroupProps<Row> {
  /** From `layoutColumns`, nested or flat. */
  columns: readonly Column<Row>[];
}

/**
 * Gives a table's columns their widths, and keeps the pinned ones in line. It goes before the header.
 *
 * @example <Table.Provider columns={columns}><Colgroup columns={columns} /><Table.Header />…
 */
export function Colgroup<Row>({ columns }: ColgroupProps<Row>): ReactElement {
  assertArray('Colgroup', 'columns', columns);
  const leaves = leavesOf(columns);
  const element = useRef<HTMLTableColElement>(null);
  const shape = leaves.map(({ width, minWidth, pinned }) => [width, minWidth, pinned]).join(';');

  useBrowserLayoutEffect(() => {
    const table = element.current!.parentElement!;
    fitTable(table);
    if (typeof ResizeObserver === 'undefined') return;
    // A pinned column with no width changes with the table.
    const observer = new ResizeObserver(() => fitTable(table));
    observer.observe(cellOf(table, 0) ?? table);
    observer.observe(table);
    return () => observer.disconnect();
  }, [shape]);

  useEffect(() => {
    const table = element.current!.parentElement!;
    // The browser takes what is under a pinned column to be in view. A click must not move its target.
    function onFocus({ target }: Event): void {
      if ((target as Element).matches(':focus-visible:not(:hover)')) revealCell(target as Element);
    }
    table.addEventListener('focusin', onFocus);
    return () => table.removeEventListener('focusin', onFocus);
  }, []);

  return (
    <colgroup ref={element} className="column-widths">
      {leaves.map((column, leaf) => (
        <col
          key={leaf}
          style={{ width: column.width }}
          data-leaf={column._index ?? leaf}
          data-id={columnId(column)}
          data-pinned={column.pinned || undefined}
          data-min-width={column.minWidth}
        />
      ))}
    </colgroup>
  );
}
