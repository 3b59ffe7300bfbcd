import type { KeyboardEvent } from 'react';
import { CELL, CONTROLS } from '../cells/selectors';
import type { Controller, Point } from '../controller';
import { openColumnMenu } from '../menus/open-column-menu';
import { FILTER_ROW, HEADER_ROW } from '../sheet/selection/moves';
import { isSingleCell } from '../sheet/selection/ranges';
import { placeOf } from './drag';
import { activate, openEditor } from './editing';
import { beforeEditorKey, onEditorKey, sentKeys } from './editor-keys';
import { viewportOf } from './viewport';

/** Pixels for a press of Shift and an arrow in the header. */
const RESIZE_STEP = 16;

/** Resizes the cursor's column within the limits of its handle, if it has one. */
function resizeColumn({ sheet, view }: Controller, header: HTMLElement, isWider: boolean): void {
  const handle = header.querySelector('.resize-handle');
  if (!handle) return;
  const limit = (end: string): number => Number(handle.getAttribute(`aria-value${end}`));
  const wanted = header.offsetWidth + (isWider ? RESIZE_STEP : -RESIZE_STEP);
  const { id } = view.columns[sheet.state.selection.cursor.column]!;
  view.table.setColumnWidths({ [id]: Math.max(limit('min'), Math.min(limit('max'), wanted)) });
}

/** In a filter, or a control that a cell draws, only these keys are the grid's. */
function onControlKey({ sheet, view, focus, run }: Controller, event: KeyboardEvent): boolean {
  const { row, column } = sheet.state.selection.cursor;
  const target = event.target as HTMLElement;
  const isFilterText = row === FILTER_ROW && target.matches('.grid-filter');
  if (event.key === 'Escape' || event.key === 'F2') focus.request();
  else if (isFilterText && (event.key === 'Enter' || event.key === 'ArrowDown')) {
    if (view.rows.length > 0) run({ type: 'moveTo', place: { row: 0, column } });
  } else if (event.key === 'Tab') {
    const step = event.shiftKey ? -1 : 1;
    const controls = [...target.closest(CELL)!.querySelectorAll<HTMLElement>(CONTROLS)];
    const next = controls[controls.indexOf(target) + step];
    if (next) next.focus();
    else run({ type: 'moveTo', place: { row, column: column + step } });
  } else return false;
  return true;
}

function selectColumns({ sheet, run }: Controller): void {
  const { cursor, ranges } = sheet.state.selection;
  // From the header, the range starts in the cursor's column.
  if (ranges.length === 0) run({ type: 'moveTo', place: { ...cursor, row: 0 }, reveal: false });
  run({ type: 'extendTo', whole: 'columns' });
}

function onShortcut(grid: Controller, { key, code, shiftKey }: KeyboardEvent): boolean {
  const { view, panels, run } = grid;
  // On a keyboard with no Latin letters, shortcuts follow the keys' places.
  const letter = /^[\0-\x7f]$/.test(key)
    ? key.toLowerCase()
    : code.replace('Key', '').toLowerCase();

  if (letter === 'a') run({ type: 'selectAll' });
  else if (letter === ' ') selectColumns(grid);
  else if (letter === 'f' || letter === 'h') panels.set({ finding: {} });
  else if (!view.isChangeable) return false;
  else if (letter === 'z' || letter === 'y')
    run({ type: letter === 'y' || shiftKey ? 'redo' : 'undo' });
  else if (letter === 'd') run({ type: 'fillDown' });
  else if (key === 'Enter') run({ type: 'fillSelection' });
  else return false;
  return true;
}

function onMoveKey(grid: Controller, event: KeyboardEvent, cell: HTMLElement): boolean {
  const { key, shiftKey } = event;
  if (!/^(Arrow(Up|Down|Left|Right)|Home|End|Page(Up|Down))$/.test(key)) return false;
  const { row } = grid.sheet.state.selection.cursor;
  const viewport = viewportOf(grid.frame.current!);
  const isJump = event.ctrlKey || event.metaKey;
  if (shiftKey && row === HEADER_ROW && /Left|Right/.test(key))
    resizeColumn(grid, cell, (key === 'ArrowRight') !== viewport.isRtl);
  else grid.run({ type: 'moveByKey', key, isJump, isExtending: shiftKey && row >= 0, ...viewport });
  return true;
}

/** It says whether the cursor is on a header that has a menu. */
function openHeaderMenu(grid: Controller, point?: Point): boolean {
  const { row, column } = grid.sheet.state.selection.cursor;
  const hasMenu = row === HEADER_ROW && grid.view.columns[column]?.hasMenu === true;
  if (hasMenu) void openColumnMenu(grid, column, point);
  return hasMenu;
}

/** Ends a range, closes the notices, and lets Tab leave. An Escape with none of that to do is for a dialog around the grid. */
function onEscape({ sheet, view, focus, run }: Controller): boolean {
  const { selection, notice, failure } = sheet.state;
  const hasRange = selection.ranges.length > 0 && !isSingleCell(selection);
  const isUsed = hasRange || Boolean(notice ?? failure) || (view.isEditable && !focus.isLeaving);
  run({ type: 'collapse' });
  run({ type: 'dismiss', kind: 'notice' });
  run({ type: 'dismiss', kind: 'failure' });
  focus.isLeaving = true;
  return isUsed;
}

function onCellKey(grid: Controller, event: KeyboardEvent, cell: HTMLElement): boolean {
  const { sheet, view, panels, focus, run } = grid;
  const { key, shiftKey } = event;
  const { row } = sheet.state.selection.cursor;
  const hasModifier = event.ctrlKey || event.metaKey;
  if (event.altKey) return key === 'ArrowDown' && openHeaderMenu(grid);
  if (hasModifier && (/^(a|A| |End|ArrowDown)$/.test(key) || event.code === 'KeyA'))
    grid.findAllRows();
  if (onMoveKey(grid, event, cell)) return true;
  if (hasModifier) return onShortcut(grid, event);

  if (key === 'Tab') {
    if (!view.isEditable || focus.isLeaving) return false;
    return run({ type: 'moveToNextCell', direction: shiftKey ? -1 : 1 }).focus === true;
  }
  if (key === 'Escape') return onEscape(grid);
  if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) {
    grid.revealCursor();
    const { left, right, bottom } = cell.getBoundingClientRect();
    const point = { x: (left + right) / 2, y: bottom };
    if (!openHeaderMenu(grid, point)) panels.set({ menu: point });
  } else if (key === ' ' && shiftKey && row >= 0) run({ type: 'extendTo', whole: 'rows' });
  else if (key === 'Delete' || key === 'Backspace') run({ type: 'clearCells' });
  else if (key === 'Enter' || key === 'F2')
    return openEditor(grid, { isAppending: key === 'F2' }) || activate(grid, cell);
  else if (key === ' ') activate(grid, cell);
  else {
    // The character then lands in the filter.
    if (row === FILTER_ROW && key.length === 1) cell.querySelector<HTMLElement>(CONTROLS)?.focus();
    else if (key.length === 1 && grid.view.isEditable) run({ type: 'typeOutsideEditor' });
    return false;
  }
  return true;
}

/** Details may hold a table of their own, and an IME has its own use for keys. */
const isGridKey = ({ target, currentTarget, nativeEvent, keyCode }: KeyboardEvent): boolean =>
  placeOf(target as Element, currentTarget) !== undefined &&
  !sentKeys.has(nativeEvent) &&
  !nativeEvent.isComposing &&
  keyCode !== 229;

export function onKeyDownCapture(grid: Controller, event: KeyboardEvent): void {
  if (grid.sheet.state.editor && isGridKey(event)) beforeEditorKey(grid, event);
}

/** The table's keys. Typing is left to the input that an editable cell holds. */
export function onKeyDown(grid: Controller, event: KeyboardEvent): void {
  if (!isGridKey(event)) return;
  const target = event.target as HTMLElement;
  const cell = target.closest<HTMLElement>(CELL)!;

  if (grid.sheet.state.isMuted) {
    if (/^(Enter|Escape|Tab|Arrow)/.test(event.key)) grid.run({ type: 'unmute' });
    if (/^(.|Enter|Backspace|Delete)$/u.test(event.key)) return event.preventDefault();
  }

  const isInControl =
    target !== cell &&
    !target.matches('.grid-catcher, a, button, [role=button], [type=checkbox], .resize-handle');
  if (event.key !== 'Shift' && event.key !== 'Escape' && event.key !== 'Tab')
    grid.focus.isLeaving = false;
  const isHandled = cell.hasAttribute('data-editing')
    ? onEditorKey(grid, event)
    : !event.defaultPrevented &&
      (isInControl ? onControlKey(grid, event) : onCellKey(grid, event, cell));
  if (isHandled) event.preventDefault();
  if (isHandled && event.key === 'Escape') event.stopPropagation();
}
