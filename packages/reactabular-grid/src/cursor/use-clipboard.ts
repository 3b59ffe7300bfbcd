'use client';

import { useEffect } from 'react';
import { clearCells, copyCells, pasteText } from '../commands/cells';
import type { Controller } from '../controller';
import { CELL } from '../cells/selectors';

/** The clipboard's events go to the page, and not to a cell that has the focus. */
export function useClipboard(grid: Controller): void {
  useEffect(() => {
    const frame = grid.frame.current!;

    function onEvent(event: Event): void {
      const { type, clipboardData } = event as ClipboardEvent;
      const focused = (frame.getRootNode() as Document).activeElement;
      if (
        focused?.closest('.grid-frame') !== frame ||
        !focused.matches(`${CELL}, .grid-catcher`) ||
        !grid.cursor.range
      )
        return;
      // Safari offers to copy with no text selected only if `beforecopy` is cancelled.
      event.preventDefault();
      if (!clipboardData || type.startsWith('before')) return;
      if (type === 'paste') return pasteText(grid, clipboardData.getData('text/plain'));

      const copied = copyCells(grid);
      if (!copied) return;
      for (const [format, text] of Object.entries(copied)) clipboardData.setData(format, text);
      if (type === 'cut') clearCells(grid);
    }

    const listening = new AbortController();
    for (const type of ['copy', 'cut', 'paste', 'beforecopy', 'beforecut'])
      frame.ownerDocument.addEventListener(type, onEvent, { signal: listening.signal });
    return () => listening.abort();
  }, [grid]);
}
