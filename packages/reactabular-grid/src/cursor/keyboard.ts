import type { KeyboardEvent } from 'react';
import { CELL, CONTROLS } from '../cells/selectors';
import { clearCells, fillDown, travel } from '../commands/cells';
import { activate, endEdit, startEdit } from '../commands/editing';
import type { Controller } from '../controller';
import { FILTER_ROW, HEADER_ROW, placeAfter, placeBeside } from './moves';

/** Pixels for a press of Shift and an arrow in the header. */
const RESIZE_STEP = 16;

/** Resizes the cursor's column within the limits of its handle, if it has one. */
function resizeColumn({ cursor, view }: Controller, header: HTMLElement, key: string): void {
  const handle = header.querySelector('.resize-handle');
  if (!handle) return;
  const limit = (end: string): number => Number(handle.getAttribute(`aria-value${end}`));
  const step = (key === 'ArrowRight') !== cursor.bounds.isRtl ? RESIZE_STEP : -RESIZE_STEP;
  const width = Math.max(limit('min'), Math.min(limit('max'), header.offsetWidth + step));
  view.table.setColumnWidths({ [view.columns[cursor.state.at.column]!.id]: width });
}

/** Enter and Tab come here from an editor that has ended. One of the user's own may not have, and is closed. */
function onEditorKey(grid: Controller, event: KeyboardEvent): boolean {
  const { cursor } = grid;
  const { key, shiftKey } = event;
  if (key !== 'Enter' && key !== 'Tab' && key !== 'Escape') return false;
  // Enter presses a button of such an editor.
  if (
    key === 'Enter' &&
    cursor.state.editing &&
    (event.target as Element).matches('button, a, textarea')
  )
    return false;
  const { at } = cursor.state;
  const step = shiftKey ? -1 : 1;
  endEdit(grid);
  if (key === 'Enter') cursor.moveTo({ row: Math.max(0, at.row + step), column: at.column });
  if (key === 'Tab') cursor.moveTo(placeBeside(at, step, cursor.bounds) ?? at);
  return true;
}

/** In a filter, or a control that a cell draws, only these keys are the grid's. */
function onControlKey({ cursor }: Controller, event: KeyboardEvent): boolean {
  const { at } = cursor.state;
  const isFilterText = at.row === FILTER_ROW && (event.target as Element).matches('.grid-filter');
  if (event.key === 'Escape' || event.key === 'F2') cursor.focus();
  else if (isFilterText && (event.key === 'Enter' || event.key === 'ArrowDown')) {
    if (cursor.bounds.rows > 0) cursor.moveTo({ row: 0, column: at.column });
  } else if (event.key === 'Tab') {
    const controls = [
      ...(event.target as Element).closest(CELL)!.querySelectorAll<HTMLElement>(CONTROLS),
    ];
    const next =
      controls[controls.indexOf(event.target as HTMLElement) + (event.shiftKey ? -1 : 1)];
    if (next) next.focus();
    else cursor.moveTo({ ...at, column: at.column + (event.shiftKey ? -1 : 1) });
  } else return false;
  return true;
}

function onShortcut(grid: Controller, { key, code, shiftKey }: KeyboardEvent): boolean {
  const { cursor, view, panels } = grid;
  // On a keyboard with no Latin letters, shortcuts follow the keys' places.
  const letter = /^[\0-\x7f]$/.test(key)
    ? key.toLowerCase()
    : code.replace('Key', '').toLowerCase();
  const { from, to, at } = cursor.state;
  const last = { row: Infinity, column: Infinity };

  if (letter === 'a') cursor.select({ row: 0, column: view.firstColumn }, last);
  else if (letter === ' ')
    cursor.select(
      { row: 0, column: (at.row < 0 ? at : from).column },
      { ...last, column: (at.row < 0 ? at : to).column },
    );
  else if (letter === 'f' || letter === 'h') panels.set({ finding: {} });
  else if (!view.isChangeable) return false;
  else if (letter === 'z' || letter === 'y')
    travel(grid, letter === 'y' || shiftKey ? 'redo' : 'undo');
  else if (letter === 'd') fillDown(grid);
  else return false;
  return true;
}

function onMoveKey(grid: Controller, event: KeyboardEvent, cell: HTMLElement): boolean {
  const { cursor, view } = grid;
  const { at, from, to } = cursor.state;
  const isExtending = event.shiftKey && at.row >= 0;
  const next = placeAfter(
    event.key,
    event.ctrlKey || event.metaKey,
    isExtending ? to : at,
    cursor.bounds,
  );
  if (!next) return false;

  if (isExtending) {
    cursor.select(from, {
      ...next,
      column: Math.max(next.column, Math.min(at.column, view.firstColumn)),
    });
    cursor.reveal(cursor.state.to);
  } else if (event.shiftKey && at.row === HEADER_ROW && /Left|Right/.test(event.key)) {
    resizeColumn(grid, cell, event.key);
  } else cursor.moveTo(next);
  return true;
}

function onCellKey(grid: Controller, event: KeyboardEvent, cell: HTMLElement): boolean {
  const { cursor, view, panels } = grid;
  const { key, shiftKey } = event;
  const { at, from, to } = cursor.state;
  if (event.altKey) return false;
  if (
    (event.ctrlKey || event.metaKey) &&
    (/^(a|A| |End|ArrowDown)$/.test(key) || event.code === 'KeyA')
  )
    grid.findAllRows();
  if (onMoveKey(grid, event, cell)) return true;
  if (event.ctrlKey || event.metaKey) return onShortcut(grid, event);

  if (key === 'Tab') {
    const next =
      view.isEditable && !cursor.isLeaving && placeBeside(at, shiftKey ? -1 : 1, cursor.bounds);
    if (next) cursor.moveTo(next);
    return Boolean(next);
  }
  if (key === 'Escape') {
    cursor.set({ from: at, to: at });
    grid.edits.dismiss('notice');
    grid.edits.dismiss('failure');
    // A dialog around the grid closes on it too.
    return false;
  }
  if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) {
    cursor.reveal(at);
    const { left, right, bottom } = cell.getBoundingClientRect();
    panels.set({ menu: { x: (left + right) / 2, y: bottom } });
  } else if (key === ' ' && shiftKey && at.row >= 0)
    cursor.select({ ...from, column: view.firstColumn }, { ...to, column: Infinity });
  else if (key === 'Delete' || key === 'Backspace') clearCells(grid);
  else if (key === 'Enter' || key === 'F2') return startEdit(grid) || activate(grid, cell);
  else if (key === ' ') activate(grid, cell);
  else {
    // The character then lands in the filter.
    if (at.row === FILTER_ROW && key.length === 1)
      cell.querySelector<HTMLElement>(CONTROLS)?.focus();
    return false;
  }
  return true;
}

/** The table's keys. Typing is left to the input that an editable cell holds. */
export function onKeyDown(grid: Controller, event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  const cell = target.closest<HTMLElement>(CELL);
  // Details may hold a table of their own.
  if (
    cell?.closest('table') !== event.currentTarget ||
    event.nativeEvent.isComposing ||
    event.keyCode === 229
  )
    return;

  if (grid.cursor.isMuted) {
    grid.cursor.isMuted = !/^(Enter|Escape|Tab|Arrow)/.test(event.key);
    if (/^(.|Enter|Backspace|Delete)$/u.test(event.key)) return event.preventDefault();
  }

  const isInControl =
    target !== cell &&
    !target.matches('.grid-catcher, a, button, [role=button], [type=checkbox], .resize-handle');
  const isHandled = cell.hasAttribute('data-editing')
    ? onEditorKey(grid, event)
    : !event.defaultPrevented &&
      (isInControl ? onControlKey(grid, event) : onCellKey(grid, event, cell));
  if (isHandled) event.preventDefault();
  if (event.key !== 'Shift') grid.cursor.isLeaving = event.key === 'Escape' && !isHandled;
}
