'use client';

import { useEffect, useRef, type RefObject } from 'react';
import { useController } from '../context';
import type { CursorState } from '../cursor/cursor';
import { CONTROLS } from './selectors';
import { useStore } from '../store';

/** Makes a cell the grid's one tab stop while the cursor is on it, and focuses it on request. */
export function useCursorCell<Element extends HTMLElement>(
  isHere: (state: CursorState) => boolean,
): { ref: RefObject<Element | null>; isCursor: boolean; isEditing: boolean } {
  const { cursor } = useController();
  const ref = useRef<Element>(null);
  const focusCount = useStore(cursor, (state) => (isHere(state) ? state.focusCount : -1));
  const isEditing = useStore(cursor, (state) => state.editing !== undefined && isHere(state));
  const isCursor = focusCount >= 0;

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
    if (cursor.claimFocus() || isEditing) (target ?? cell).focus({ preventScroll: true });
  }, [cursor, isCursor, focusCount, isEditing]);

  return { ref, isCursor, isEditing };
}
