import type { MouseEvent, PointerEvent } from 'react';
import { NUMBER_COLUMN } from '../columns/own-columns';
import { fillRange } from '../commands/cells';
import { leaveEdit, startEdit } from '../commands/editing';
import type { Controller } from '../controller';
import { CELL, CONTROLS } from '../cells/selectors';
import { followDrag, placeOf } from './drag';
import { FILTER_ROW, HEADER_ROW, type Place } from './moves';
import { contains, isSingle, rangeOf, stretched } from './ranges';

function dragFill(grid: Controller, event: PointerEvent): void {
  const { cursor, view } = grid;
  const source = cursor.range!;
  followDrag(
    grid,
    event,
    ({ row, column }) =>
      cursor.set({
        filling: stretched(source, { row, column: Math.max(column, view.firstColumn) }),
      }),
    (isDone) => {
      const { filling } = cursor.state;
      cursor.set({ filling: undefined });
      if (isDone && filling) fillRange(grid, source, filling);
    },
  );
}

export function onPointerDown(grid: Controller, event: PointerEvent): void {
  const { cursor, view } = grid;
  const target = event.target as Element;
  const place = placeOf(target, event.currentTarget);
  cursor.isMuted = false;
  if (!place || target.closest('[data-editing]') || !leaveEdit(grid)) return;
  if (target.matches('.grid-fill-handle')) return dragFill(grid, event);
  const { at, from, to } = cursor.state;
  if (place.row < 0 || (event.button !== 0 && contains(rangeOf(from, to), place))) return;

  const wasHere =
    cursor.hasFocus &&
    at.row === place.row &&
    at.column === place.column &&
    isSingle(rangeOf(from, to));
  const isOnControl = target.closest(CONTROLS)?.matches(CELL) === false;
  const isExtending = event.shiftKey && at.row >= 0 && !isOnControl;
  const isWholeRows = view.columns[place.column]!.id === NUMBER_COLUMN;
  if (!isExtending)
    cursor.moveTo(isWholeRows ? { ...place, column: view.firstColumn } : place, {
      focus: !isOnControl,
      reveal: false,
    });
  if (event.button !== 0 || isOnControl) return;

  const start = isExtending ? from : cursor.state.at;
  const extend = (end: Place): void =>
    isWholeRows
      ? cursor.select({ ...start, column: view.firstColumn }, { ...end, column: Infinity })
      : cursor.select(start, end);
  extend(place);
  if (isExtending) cursor.focus();
  // A finger that moves scrolls, which cancels this.
  followDrag(grid, event, event.pointerType === 'touch' ? () => {} : extend, (isDone) => {
    const isClick = isDone && !isExtending && isSingle(rangeOf(cursor.state.from, cursor.state.to));
    const isBoolean = view.columns[place.column]!.type === 'boolean';
    if (
      isClick &&
      (isBoolean ? target.matches('.grid-check') : wasHere || view.props.editOn === 'click')
    )
      startEdit(grid);
  });
}

/** The grid moves the focus itself, and a drag selects cells and not text. */
export function onMouseDown({ cursor }: Controller, event: MouseEvent): void {
  const target = event.target as Element;
  // An editor that is still open has refused its text, and keeps the focus.
  if (cursor.state.editing && target.closest('thead')) return event.preventDefault();
  const isOwn =
    (placeOf(target, event.currentTarget)?.row ?? -1) >= 0 && !target.closest('[data-editing]');
  if (isOwn && target.closest(CONTROLS)?.matches(CELL) !== false) event.preventDefault();
}

/** A click on a header sorts. With Ctrl it selects the column, and with Shift too, a run of them. */
export function onClickCapture(grid: Controller, event: MouseEvent): void {
  const { cursor } = grid;
  const place = placeOf(event.target as Element, event.currentTarget);
  if (place?.row === HEADER_ROW && cursor.state.editing) return event.stopPropagation();
  if (place?.row !== HEADER_ROW || !(event.ctrlKey || event.metaKey)) return;
  event.stopPropagation();
  grid.findAllRows();
  const column = event.shiftKey ? cursor.lastColumn : place.column;
  cursor.moveTo({ row: 0, column }, { reveal: false });
  cursor.select({ row: 0, column }, { row: Infinity, column: place.column });
}

export function onContextMenu({ panels }: Controller, event: MouseEvent): void {
  const target = event.target as Element;
  const place = placeOf(target, event.currentTarget);
  if (!place || place.row === FILTER_ROW || target.closest('[data-editing], a[href]')) return;
  event.preventDefault();
  if (!panels.state.menu) panels.set({ menu: { x: event.clientX, y: event.clientY } });
}

/** Text that is cut off gets a tooltip. */
export function onMouseOver({ target }: MouseEvent): void {
  const cell = (target as Element).closest<HTMLElement>(CELL);
  if (!cell || (cell.title && cell.dataset.tip !== cell.title)) return;
  const text = cell.scrollWidth > cell.clientWidth + 1 ? (cell.textContent ?? '') : '';
  if (!text && !cell.title) return;
  cell.title = text;
  cell.dataset.tip = text;
}
