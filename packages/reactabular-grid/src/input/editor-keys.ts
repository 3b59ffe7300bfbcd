// The keys of an open editor that are the grid's.
import type { KeyboardEvent as KeyEvent, SyntheticEvent } from 'react';
import type { Controller } from '../controller';
import { leaveEdit } from './editing';
import { viewportOf } from './viewport';

const isFillKey = ({ key, ctrlKey, metaKey }: KeyEvent): boolean =>
  key === 'Enter' && (ctrlKey || metaKey);

/** React mounts the editor again when its column moves or its row gets another id, and the text must outlast that. */
export function onEditorInput({ sheet, run }: Controller, { target }: SyntheticEvent): void {
  const field = target as HTMLInputElement;
  if (
    sheet.state.editor &&
    field.matches('[data-editing] :is(input:not([type]), [type=text], textarea)')
  )
    run({ type: 'updateEditor', changed: { initialText: field.value } });
}

/** Runs before the editor sees the key, and so before it commits. */
export function beforeEditorKey({ sheet, run }: Controller, event: KeyEvent): void {
  const { arrowsCommit, fillsSelection = false } = sheet.state.editor!;
  const isLineBreak = event.key === 'Enter' && (event.altKey || event.shiftKey);
  if (isFillKey(event) !== fillsSelection)
    run({ type: 'updateEditor', changed: { fillsSelection: !fillsSelection } });
  if (event.key === 'F2' || (isLineBreak && arrowsCommit))
    run({ type: 'updateEditor', changed: { arrowsCommit: !arrowsCommit } });
}

/** The Enter keys that the grid itself has sent to an editor. */
export const sentKeys = /* @__PURE__ */ new WeakSet<Event>();

/** An editor of the user's own may not commit when it loses the focus, but one line of text does on Enter. */
function commitByEnter({ sheet }: Controller, field: Element): boolean {
  const enter = new KeyboardEvent('keydown', {
    key: 'Enter',
    keyCode: 13,
    bubbles: true,
    cancelable: true,
  });
  sentKeys.add(enter);
  field.dispatchEvent(enter);
  return sheet.state.editor === undefined;
}

/** After typing has begun the edit, an arrow commits it and moves on. */
function onArrow(grid: Controller, event: KeyEvent): boolean {
  const { key, altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event;
  const field = event.target as Element;
  const isPlain = !(altKey || ctrlKey || metaKey || shiftKey || defaultPrevented);
  if (!isPlain || !grid.sheet.state.editor?.arrowsCommit) return false;

  const isOurs = field.closest('.rowpipe-editor') !== null;
  const hasEnded = isOurs
    ? leaveEdit(grid)
    : field.matches('input:not([list])') && commitByEnter(grid, field);
  if (hasEnded) grid.run({ type: 'moveByKey', key, ...viewportOf(grid.frame.current!) });
  return hasEnded || isOurs;
}

/** Enter and Tab come here from an editor that has ended. One of the user's own may not have, and is closed. */
export function onEditorKey(grid: Controller, event: KeyEvent): boolean {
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
