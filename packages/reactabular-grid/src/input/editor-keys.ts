// The keys of an open editor that are the grid's.
import type { KeyboardEvent } from 'react';
import type { Controller } from '../controller';
import { leaveEdit } from './editing';
import { viewportOf } from './viewport';

const isFillKey = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  key === 'Enter' && (ctrlKey || metaKey);

/** Runs before the editor sees the key, and so before it commits. */
export function beforeEditorKey({ sheet, run }: Controller, event: KeyboardEvent): void {
  const { arrowsCommit, fillsSelection = false } = sheet.state.editor!;
  const isLineBreak = event.key === 'Enter' && (event.altKey || event.shiftKey);
  if (isFillKey(event) !== fillsSelection)
    run({ type: 'updateEditor', changed: { fillsSelection: !fillsSelection } });
  if (event.key === 'F2' || (isLineBreak && arrowsCommit))
    run({ type: 'updateEditor', changed: { arrowsCommit: !arrowsCommit } });
}

/** After typing has begun the edit, an arrow commits it and moves on. */
function onArrow(grid: Controller, event: KeyboardEvent): boolean {
  const { key, altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event;
  const isPlain = !(altKey || ctrlKey || metaKey || shiftKey || defaultPrevented);
  // An editor of the user's own may not commit when it loses the focus, and so keeps its arrows.
  const isOurs = (event.target as Element).closest('.rowpipe-editor') !== null;
  if (!isPlain || !isOurs || !grid.sheet.state.editor?.arrowsCommit) return false;
  if (leaveEdit(grid)) grid.run({ type: 'moveByKey', key, ...viewportOf(grid.frame.current!) });
  return true;
}

/** Enter and Tab come here from an editor that has ended. One of the user's own may not have, and is closed. */
export function onEditorKey(grid: Controller, event: KeyboardEvent): boolean {
  const { sheet, focus, run } = grid;
  const { key, shiftKey } = event;
  if (key.startsWith('Arrow')) return onArrow(grid, event);
  if (key !== 'Enter' && key !== 'Tab' && key !== 'Escape') return false;
  // Enter presses a button of such an editor.
  const isOnButton = (event.target as Element).matches('button, a, textarea');
  if (key === 'Enter' && sheet.state.editor && isOnButton) return false;

  run({ type: 'cancelEdit' });
  if (key === 'Escape' || sheet.state.isMuted) return true;
  if (!isFillKey(event))
    run({ type: key === 'Tab' ? 'moveToNextCell' : 'moveToNextRow', direction: shiftKey ? -1 : 1 });
  focus.request();
  return true;
}
