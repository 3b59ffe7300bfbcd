import type { PointerEvent } from 'react';
import { scrollAtEdge } from 'reactabular-dnd';
import { CELL } from '../cells/selectors';
import type { Controller, Point } from '../controller';
import { FILTER_ROW, HEADER_ROW, type Place } from '../sheet/selection/moves';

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
  const box = frame.getBoundingClientRect();
  const whole = table.getBoundingClientRect();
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

type OnEnd = (release: globalThis.PointerEvent | undefined) => void;

/**
 * Follows the pointer from a press to its release. Once it has moved, `onMove` is called for each move,
 * and `onFrame` for each frame. If the gesture is cancelled, `onEnd` gets no event.
 */
export function followPointer(
  down: PointerEvent,
  {
    onMove,
    onFrame,
    onEnd,
  }: { onMove?(point: Point): void; onFrame?(point: Point): void; onEnd?: OnEnd },
): void {
  const listening = new AbortController();
  let pointer: Point | undefined;
  let timer = 0;

  function track(): void {
    if (pointer) onFrame?.(pointer);
    timer = requestAnimationFrame(track);
  }
  function onEvent(event: Event): void {
    const { type, clientX: x, clientY: y, key } = event as globalThis.PointerEvent & KeyboardEvent;
    if (type === 'pointermove') {
      if (pointer || Math.hypot(x - down.clientX, y - down.clientY) > 3) pointer = { x, y };
      return pointer && onMove?.(pointer);
    }
    if (type === 'keydown' && key !== 'Escape') return;
    listening.abort();
    cancelAnimationFrame(timer);
    onEnd?.(type === 'pointerup' ? (event as globalThis.PointerEvent) : undefined);
  }

  const page = (down.target as Element).ownerDocument;
  for (const type of ['pointermove', 'pointerup', 'pointercancel', 'keydown'])
    page.addEventListener(type, onEvent, { signal: listening.signal });
  track();
}

/** Follows a drag from cell to cell, and scrolls while it is past an edge. */
export function followDrag(
  grid: Controller,
  down: PointerEvent,
  onPlace: (place: Place) => void,
  onEnd?: OnEnd,
): void {
  const frame = grid.frame.current!;
  let last = '';

  function onMove({ x, y }: Point): void {
    const place = placeNear(frame, x, y);
    if (!place) return;
    const key = `${place.row} ${place.column}`;
    if (key === last) return;
    last = key;
    onPlace(place);
  }
  function onFrame(pointer: Point): void {
    // The sticky header is the top edge.
    const covered = frame.querySelector('thead')!.offsetHeight - 24;
    const isHigh = pointer.y < frame.getBoundingClientRect().top + frame.clientHeight / 2;
    scrollAtEdge(frame, 'x', pointer);
    scrollAtEdge(frame, 'y', { ...pointer, y: pointer.y - (isHigh ? covered : 0) });
    onMove(pointer);
  }
  followPointer(down, { onMove, onFrame, onEnd });
}
