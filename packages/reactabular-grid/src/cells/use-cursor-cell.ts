'use client';

import { useEffect, useRef, type RefObject } from 'react';
import { useController, useSettings } from '../context';
import type { Position } from '../sheet/state';
import { useStore } from '../use-store';
import { CONTROLS } from './selectors';

interface CursorCell<Element> {
  ref: RefObject<Element | null>;
  isCursor: boolean;
  isEditing: boolean;
}

/** Makes a cell the grid's one tab stop while the cursor is on it, and focuses it on request. */
export function useCursorCell<Element extends HTMLElement>(
  isHere: (cursor: Position) => boolean,
): CursorCell<Element> {
  const { sheet, focus } = useController();
  const ref = useRef<Element>(null);
  const role = useStore(sheet, ({ selection, editor }) =>
    isHere(selection.cursor) ? (editor ? 'editor' : 'cursor') : undefined,
  );
  const isCursor = role !== undefined;
  const isEditing = role === 'editor';
  const focusRequests = useStore(focus, ({ requests }) => isCursor && requests);

  // What a cell draws is reached through the cell.
  useEffect(() => {
    if (isEditing) return;
    for (const control of ref.current!.querySelectorAll<HTMLElement>(`${CONTROLS}, .resize-handle`))
      if (control.tabIndex >= 0 && !control.matches('.grid-catcher')) control.tabIndex = -1;
  });

  useEffect(() => {
    if (!isCursor) return;
    // While the cursor's row is scrolled away, the table itself is the tab stop.
    const table = ref.current!.closest('table')!;
    table.tabIndex = -1;
    return () => {
      table.tabIndex = 0;
    };
  }, [isCursor]);

  useEffect(() => {
    const cell = ref.current!;
    if (!isCursor || cell.querySelector('[data-editing] :focus')) return;
    const target = isEditing
      ? cell.querySelector<HTMLElement>(CONTROLS)
      : cell.querySelector<HTMLElement>('.grid-catcher');
    if (focus.claim(cell.ownerDocument) || isEditing)
      (target ?? cell).focus({ preventScroll: true });
  }, [focus, isCursor, focusRequests, isEditing]);

  return { ref, isCursor, isEditing };
}

/** The same for a cell of the header or of the filters. The cursor keeps to its column when that moves. */
export function useCursorAbove(row: number, column: number): CursorCell<HTMLTableCellElement> {
  const { columnIds } = useSettings();
  return useCursorCell((cursor) => {
    if (cursor.row !== row) return false;
    const index = columnIds.indexOf(cursor.columnId);
    return column === (index < 0 ? cursor.column : index);
  });
}
