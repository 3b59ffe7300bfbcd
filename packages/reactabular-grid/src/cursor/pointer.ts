import type { MouseEvent, PointerEvent } from 'react';
import { scrollAtEdge } from 'reactabular-dnd';
import { NUMBER_COLUMN } from '../columns/own-columns';
import { fillRange } from '../commands/cells';
import { leaveEdit, startEdit } from '../commands/editing';
import type { Controller } from '../context';
import { CELL, CONTROLS } from '../cells/selectors';
import { FILTER_ROW, HEADER_ROW, type Place } from './moves';
import { contains, isSingle, rangeOf, stretched } from './ranges';

/** The place of the cell that an element is in, if that is one of this table's. */
export function placeOf(element: Element | null | undefined, table: Element): Place | undefined {
  const cell = element?.closest(CELL);
  const line = cell?.parentElement;
  if (!cell || !line || cell.closest('table') !== table || line.closest('tfoot')) return undefined;
  const index =
    line.dataset.virtualIndex ?? (line.matches('.grid-filters') ? FILTER_ROW : HEADER_ROW);
  return { row: Number(index), column: Number(cell.getAttribute('data-column-index')) };
}

/** The body's cell that is nearest to a point, which may be outside the grid. */
function placeNear(frame: HTMLElement, x: number, y: number): Place | undefined {
  const table = frame.querySelector('table')!;
  const [box, whole] = [frame.getBoundingClientRect(), table.getBoundingClientRect()];
  const top = Math.max(0, table.tHead!.getBoundingClientRect().bottom);
  const bottom = Math.min(
    innerHeight,
    box.top + frame.clientHeight,
    table.tFoot?.getBoundingClientRect().top ?? whole.bottom,
  );
  const left = Math.max(0, box.left + frame.clientLeft, whole.left);
  const right = Math.min(innerWidth, box.left + frame.clientLeft + frame.clientWidth, whole.right);
  const found = frame.ownerDocument.elementFromPoint(
    Math.max(left + 2, Math.min(x, right - 2)),
    Math.max(top + 2, Math.min(y, bottom - 2)),
  );
  return placeOf(found, table);
}

/** Follows a drag from cell to cell, and scrolls while it is past an edge. */
function followDrag(
  grid: Controller,
  down: PointerEvent,
  onPlace: (place: Place) => void,
  onEnd?: (isDone: boolean) => void,
): void {
  const frame = grid.frame.current!;
  const listening = new AbortController();
  let pointer: { x: number; y: number } | undefined;
  let last = '';
  let timer = 0;

  function report(): void {
    const place = pointer && placeNear(frame, pointer.x, pointer.y);
    if (place && last !== (last = `${place.row} ${place.column}`)) onPlace(place);
  }
  function track(): void {
    if (pointer) {
      // The sticky header is the top edge.
      const covered = frame.querySelector('thead')!.offsetHeight - 24;
      const isHigh = pointer.y < frame.getBoundingClientRect().top + frame.clientHeight / 2;
      scrollAtEdge(frame, 'x', pointer);
      scrollAtEdge(frame, 'y', { ...pointer, y: pointer.y - (isHigh ? covered : 0) });
      report();
    }
    timer = requestAnimationFrame(track);
  }
  function onEvent(event: Event): void {
    const { type, clientX: x, clientY: y, key } = event as globalThis.PointerEvent & KeyboardEvent;
    if (type === 'pointermove') {
      if (pointer || Math.hypot(x - down.clientX, y - down.clientY) > 3) pointer = { x, y };
      return report();
    }
    if (type === 'keydown' && key !== 'Escape') return;
    listening.abort();
    cancelAnimationFrame(timer);
    onEnd?.(type === 'pointerup');
  }

  for (const type of ['pointermove', 'pointerup', 'pointercancel', 'keydown'])
    frame.ownerDocument.addEventListener(type, onEvent, { signal: listening.signal });
  track();
}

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
export function onClickCapture({ cursor }: Controller, event: MouseEvent): void {
  const place = placeOf(event.target as Element, event.currentTarget);
  if (place?.row === HEADER_ROW && cursor.state.editing) return event.stopPropagation();
  if (place?.row !== HEADER_ROW || !(event.ctrlKey || event.metaKey)) return;
  event.stopPropagation();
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
  if (text || cell.title) cell.title = cell.dataset.tip = text;
}
