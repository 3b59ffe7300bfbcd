import type { FocusEvent, MouseEvent, PointerEvent } from 'react';
import { CELL, CONTROLS } from '../cells/selectors';
import { NUMBER_COLUMN } from '../columns/own-columns';
import type { Controller } from '../controller';
import { clippingPart } from '../layout/cut-cells';
import { openColumnMenu } from '../menus/open-column-menu';
import { FILTER_ROW, HEADER_ROW, type Place } from '../sheet/selection/moves';
import { isSelected, isSingleCell, rowIndexOf } from '../sheet/selection/ranges';
import { followDrag, followPointer, placeOf } from './drag';
import { dragHeader, MOVABLE_HEADER } from './drag-header';
import { leaveEdit, openEditor } from './editing';

const hasModifier = (event: { ctrlKey: boolean; metaKey: boolean }): boolean =>
  event.ctrlKey || event.metaKey;

const isOnControl = (target: Element): boolean => target.closest(CONTROLS)?.matches(CELL) === false;

function isCursorAt({ sheet, view }: Controller, place: Place): boolean {
  const { cursor } = sheet.state.selection;
  const row = cursor.row < 0 ? cursor.row : rowIndexOf(cursor, view);
  return place.row === row && place.column === cursor.column;
}

/** With Ctrl, the cells are repeated, and no series is continued. */
function dragFill(grid: Controller, event: PointerEvent): void {
  followDrag(
    grid,
    event,
    (place) => grid.run({ type: 'dragFill', place }),
    (release) => {
      if (!grid.sheet.state.filling) return;
      grid.run(release ? { type: 'dropFill', copies: hasModifier(release) } : { type: 'dragFill' });
    },
  );
}

/** A press selects a cell, or by its number a row. With Shift it extends the range, and with Ctrl it adds one. */
function dragSelection(grid: Controller, event: PointerEvent, pressed: Place): void {
  const { view, sheet, focus, run } = grid;
  const { selection } = sheet.state;
  const column = view.columns[pressed.column]!;
  const whole = column.id === NUMBER_COLUMN ? 'rows' : undefined;
  const place = whole ? { ...pressed, column: view.firstColumn } : pressed;
  const wasHere = focus.hasFocus && isCursorAt(grid, pressed) && isSingleCell(selection);
  const isExtending = event.shiftKey && selection.cursor.row >= 0;
  const isAdding = hasModifier(event) && !isExtending;

  const lastInRow = { ...place, column: whole ? view.columns.length - 1 : place.column };
  if (isAdding && [place, lastInRow].every((cell) => isSelected(selection, cell, view))) {
    run({ type: 'deselect', place, isWholeRow: Boolean(whole) });
    return;
  }
  if (isExtending) focus.request();
  else run(isAdding ? { type: 'addRange', place } : { type: 'moveTo', place, reveal: false });
  const extend = (end: Place): unknown => run({ type: 'extendTo', place: end, whole });
  if (isExtending || whole) extend(place);

  const opensEditor =
    column.type === 'boolean'
      ? (event.target as Element).matches('.grid-check')
      : wasHere || view.props.editOn === 'click';
  function finish(): void {
    const isClick = !isExtending && !isAdding && isSingleCell(sheet.state.selection);
    if (isClick && opensEditor) openEditor(grid);
  }
  if (event.pointerType === 'touch') finish();
  else followDrag(grid, event, extend, (release) => release && finish());
}

function pressCell(grid: Controller, event: PointerEvent, table: Element): void {
  const { sheet, run } = grid;
  const target = event.target as Element;
  if (!leaveEdit(grid)) return;

  // The end of the edit may have drawn other rows.
  const place = placeOf(target, table);
  if (!place || place.row < 0) return;
  if (event.button !== 0 && isSelected(sheet.state.selection, place, grid.view)) return;
  if (event.button !== 0 || isOnControl(target))
    run({ type: 'moveTo', place, focus: !isOnControl(target), reveal: false });
  else if (target.matches('.grid-fill-handle')) dragFill(grid, event);
  else dragSelection(grid, event, place);
}

/** A finger on the header scrolls, and moves a column with its menu. */
function pressHeader(grid: Controller, event: PointerEvent): void {
  const target = event.target as Element;
  const header = target.closest<HTMLElement>(MOVABLE_HEADER);
  const isPlain = event.button === 0 && event.pointerType !== 'touch' && !hasModifier(event);
  const isOnLabel =
    header?.closest('table') === event.currentTarget &&
    !header.contains(target.closest(`:is(${CONTROLS}):not(th)`));
  if (isPlain && isOnLabel && grid.view.props.movable !== false) dragHeader(grid, event, header);
}

export function onPointerDown(grid: Controller, event: PointerEvent): void {
  const { sheet, run } = grid;
  const target = event.target as Element;
  const table = event.currentTarget;
  if (sheet.state.isMuted) run({ type: 'unmute' });
  grid.focus.isLeaving = false;
  pressHeader(grid, event);
  if (!placeOf(target, table)) return;

  // A click in the text means that the user wants to move the caret.
  if (target.closest('[data-editing]'))
    run({ type: 'updateEditor', changed: { arrowsCommit: false } });
  // A finger that moves scrolls, which cancels the press. Only a tap is for the cell.
  else if (event.pointerType === 'touch' && !target.matches('.grid-fill-handle'))
    followPointer(event, {
      onEnd: (release) => release && !grid.panels.state.menu && pressCell(grid, event, table),
    });
  else pressCell(grid, event, table);
}

export function onDoubleClick(grid: Controller, event: MouseEvent): void {
  const target = event.target as Element;
  if (!target.matches('.grid-fill-handle') || !placeOf(target, event.currentTarget)) return;
  grid.findAllRows();
  grid.run({ type: 'fillToEnd' });
}

/** The grid moves the focus itself, and a drag selects cells and not text. */
export function onMouseDown({ sheet }: Controller, event: MouseEvent): void {
  const target = event.target as Element;
  const row = placeOf(target, event.currentTarget)?.row;
  // An editor that is still open has refused its text, and keeps the focus.
  if (sheet.state.editor && target.closest('thead')) return event.preventDefault();
  if (row === HEADER_ROW && hasModifier(event)) return event.preventDefault();
  const isOwn = (row ?? -1) >= 0 && !target.closest('[data-editing]');
  if (isOwn && !isOnControl(target)) event.preventDefault();
}

/** A click on a header sorts. With Ctrl it selects the column or adds it to others, and with Shift too, a run of them. */
export function onClickCapture(grid: Controller, event: MouseEvent): void {
  const { sheet, run } = grid;
  const header = placeOf(event.target as Element, event.currentTarget);
  if (header?.row !== HEADER_ROW) return;
  if (sheet.state.editor) return event.stopPropagation();
  if (!hasModifier(event)) return;
  event.stopPropagation();
  grid.findAllRows();

  const place = { row: 0, column: header.column };
  const { ranges } = sheet.state.selection;
  const hasColumns = ranges.every(
    ({ rows }) => rows.bottom - rows.top + 1 >= grid.view.rows.length,
  );
  if (event.shiftKey && ranges.length > 0) grid.focus.request();
  else run(hasColumns ? { type: 'addRange', place } : { type: 'moveTo', place, reveal: false });
  run({ type: 'extendTo', place, whole: 'columns' });
}

export function onContextMenu(grid: Controller, event: MouseEvent): void {
  const { panels, sheet, view, run } = grid;
  const target = event.target as Element;
  const place = placeOf(target, event.currentTarget);
  if (!place || place.row === FILTER_ROW || target.closest('[data-editing], a[href]')) return;
  event.preventDefault();
  if (panels.state.menu || panels.state.columnPopup || sheet.state.editor) return;
  const point = { x: event.clientX, y: event.clientY };
  if (place.row === HEADER_ROW && view.columns[place.column]!.hasMenu)
    return void openColumnMenu(grid, place.column, point);
  // A long press has not moved the cursor yet.
  if (place.row === HEADER_ROW || !isSelected(sheet.state.selection, place, view))
    run({ type: 'moveTo', place, focus: false, reveal: false });
  panels.set({ menu: point });
}

/** An empty grid has no cell to click on, and still takes a paste. */
export function onEmptyClick({ view, focus, panels }: Controller, event: MouseEvent): void {
  if (view.rows.length > 0 || !view.canInsert || (event.target as Element).closest('table')) return;
  if (event.type !== 'contextmenu') return focus.request();
  event.preventDefault();
  panels.set({ menu: { x: event.clientX, y: event.clientY } });
}

/** The cursor goes where the focus does. */
export function onFocus(grid: Controller, { target, currentTarget }: FocusEvent): void {
  const place = placeOf(target, currentTarget);
  grid.focus.note(true);
  if (target === currentTarget) {
    grid.revealCursor();
    grid.focus.request();
  } else if (place && !isCursorAt(grid, place) && !grid.sheet.state.editor)
    grid.run({ type: 'moveTo', place, focus: false, reveal: false });
}

/** Text that is cut off gets a tooltip. */
export function onMouseOver({ target }: MouseEvent): void {
  const cell = (target as Element).closest<HTMLElement>(CELL);
  if (!cell || (cell.title && cell.dataset.tip !== cell.title)) return;
  const shown = clippingPart(cell);
  const text = shown.scrollWidth > shown.clientWidth + 1 ? (shown.textContent ?? '') : '';
  if (!text && !cell.title) return;
  cell.title = text;
  cell.dataset.tip = text;
}
