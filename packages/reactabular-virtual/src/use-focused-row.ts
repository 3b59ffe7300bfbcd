'use client';

import type { RowView } from '@rowpipe/common';
import { useMemo, useState, type HTMLAttributes, type SyntheticEvent } from 'react';
import { indexOfElement } from './dom/rows';
import { findRow, rowAt } from './row-view';
import type { Scroller } from './scroller';

interface Focused<Row> {
  row: Row;
  key: string;
  index: number;
}

type Handlers = Pick<
  HTMLAttributes<HTMLTableSectionElement>,
  'onFocus' | 'onBlur' | 'onKeyDownCapture' | 'onInput'
>;

interface FocusedRow {
  /** Where the row that holds the focus is now. */
  index: number | undefined;
  /** For the body. They call the user's own first. */
  handlers: Handlers;
}

const indexOfTarget = ({ currentTarget, target }: SyntheticEvent): number | undefined =>
  indexOfElement(currentTarget, target as Element);

/** Follows the focused row by its key, through sorts and edits, and brings it back when it is used. */
export function useFocusedRow<Row>(
  rows: RowView<Row>,
  keyOf: (row: Row, place: number) => string,
  scroller: Scroller,
  own: Handlers,
): FocusedRow {
  const [focused, setFocused] = useState<Focused<Row>>();

  const index = useMemo(() => {
    if (!focused) return undefined;
    const { row, key } = focused;
    const isSame = (other: Row, place: number): boolean => keyOf(other, place) === key;
    const last = focused.index;
    if (last < rows.length && isSame(rowAt(rows, last), last)) return last;
    const place = findRow(rows, row, isSame);
    return place < 0 ? undefined : place;
  }, [focused, rows, keyOf]);

  // Noted, so that later renders need no search, and a row that is gone is not looked for again.
  if (focused && index !== focused.index)
    setFocused(index === undefined ? undefined : { ...focused, index });

  function reveal(event: SyntheticEvent): void {
    const place = indexOfTarget(event);
    if (place !== undefined) scroller.scrollToRow(place, 'nearest');
  }

  const handlers: Handlers = {
    onFocus(event) {
      own.onFocus?.(event);
      const place = indexOfTarget(event);
      if (place === undefined || place === index) return;
      const row = rowAt(rows, place);
      setFocused({ row, key: keyOf(row, place), index: place });
      // The keyboard can land on a row under the sticky header. A click must not move its row.
      if (event.target.matches(':focus-visible')) reveal(event);
    },
    onBlur(event) {
      own.onBlur?.(event);
      // When the window loses the focus, the element keeps it for the user's return.
      const next = event.relatedTarget ?? event.currentTarget.ownerDocument.activeElement;
      if (!event.currentTarget.contains(next)) setFocused(undefined);
    },
    onKeyDownCapture(event) {
      own.onKeyDownCapture?.(event);
      // The row's true neighbours have to be drawn before Tab looks for them.
      if (event.key === 'Tab') reveal(event);
    },
    // Not while capturing: a render before the field's own handler would put its old text back.
    onInput(event) {
      own.onInput?.(event);
      if (event.nativeEvent.inputType) reveal(event);
    },
  };
  return { index, handlers };
}
