'use client';

import { useEffect } from 'react';
import { CELL } from '../cells/selectors';
import type { Controller } from '../controller';
import { placeOf } from './drag';

/** What has no text of its own to copy or paste. */
const NOT_FIELDS = `${CELL}, .grid-catcher, a, button, [role=button], [type=checkbox], [type=radio]`;

/** The clipboard's events go to the page, and not to a cell that has the focus. */
export function useClipboard(grid: Controller): void {
  useEffect(() => {
    const frame = grid.frame.current!;

    function onEvent(event: Event): void {
      const { type, clipboardData } = event as ClipboardEvent;
      const focused = (frame.getRootNode() as Document).activeElement;
      const { selection, editor } = grid.sheet.state;
      const { rows, table } = grid.view;
      const isOnCell =
        placeOf(focused, frame.querySelector('table')!) && focused!.matches(NOT_FIELDS);
      const hasTarget = selection.ranges.length > 0 || rows.length === 0 || table.selectedCount > 0;
      if (!isOnCell || editor || !hasTarget) return;
      // Safari offers to copy with no text selected only if `beforecopy` is cancelled.
      event.preventDefault();
      if (!clipboardData || type.startsWith('before')) return;

      if (type === 'paste') {
        const text = clipboardData.getData('text/plain');
        grid.run({ type: 'pasteCells', text, html: clipboardData.getData('text/html') });
        return;
      }
      const { clipboard } = grid.run({ type: 'copyCells', isCut: type === 'cut' });
      if (!clipboard) return;
      for (const [format, text] of Object.entries(clipboard)) clipboardData.setData(format, text);
      if (type === 'cut') grid.run({ type: 'clearCells' });
    }

    const listening = new AbortController();
    for (const type of ['copy', 'cut', 'paste', 'beforecopy', 'beforecut'])
      frame.ownerDocument.addEventListener(type, onEvent, { signal: listening.signal });
    return () => listening.abort();
  }, [grid]);
}
