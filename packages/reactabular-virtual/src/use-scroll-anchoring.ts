'use client';

import type { RowView } from '@rowpipe/common';
import { useBrowserLayoutEffect } from '@rowpipe/common/react';
import { useRef } from 'react';
import { findRow, rowAt } from './row-view';
import type { Scroller } from './scroller';

interface DrawnRows<Row> {
  rows: RowView<Row>;
  keyOf(row: Row, index: number): string;
  /** The index of the row with the focus. */
  focused: number | undefined;
}

/** Tells the scroller how the rows have moved since the last render. */
export function useScrollAnchoring<Row>(
  scroller: Scroller,
  drawn: DrawnRows<Row>,
  isEnabled: boolean,
): void {
  const last = useRef(drawn);
  useBrowserLayoutEffect(() => {
    const before = last.current;
    const { rows, keyOf } = drawn;
    last.current = drawn;
    if (!isEnabled || before.rows === rows) return;

    function indexNow(index: number): number {
      const row = rowAt(before.rows, index);
      const key = before.keyOf(row, index);
      const isSame = (other: Row, at: number): boolean => keyOf(other, at) === key;
      const hasStayed = index < rows.length && isSame(rowAt(rows, index), index);
      return hasStayed ? index : findRow(rows, row, isSame);
    }
    scroller.anchorRows({ focused: before.focused, indexNow });
  });
}
