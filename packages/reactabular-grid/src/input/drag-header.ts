import type { PointerEvent } from 'react';
import { scrollAtEdge } from 'reactabular-dnd';
import { moveColumn, peersOf } from '../columns/move-column';
import type { Controller, Point } from '../controller';
import { followPointer } from './drag';
import { isRtl } from './viewport';

export const MOVABLE_HEADER = 'th[data-column-id]';

/** A hand that slips during a click moves less than this many pixels, and still sorts. */
const SLACK = 8;

interface Slot {
  header: HTMLElement;
  place: 'before' | 'after';
}

/** Beside the drawn peer that is nearest to the pointer. */
function slotAt(frame: HTMLElement, peers: readonly string[], x: number): Slot | undefined {
  let nearest: (Slot & { distance: number }) | undefined;
  for (const header of frame
    .querySelector('thead')!
    .querySelectorAll<HTMLElement>(MOVABLE_HEADER)) {
    if (!peers.includes(header.dataset.columnId!)) continue;
    const { left, right } = header.getBoundingClientRect();
    const distance = Math.max(left - x, x - right, 0);
    if (nearest && nearest.distance <= distance) continue;
    const isLeftHalf = x < (left + right) / 2;
    nearest = { header, distance, place: isLeftHalf === isRtl(frame) ? 'after' : 'before' };
  }
  return nearest;
}

/** The click that ends a drag must not sort. */
function ignoreNextClick(frame: HTMLElement): void {
  const ignore = (event: Event): void => event.stopPropagation();
  frame.addEventListener('click', ignore, true);
  setTimeout(() => frame.removeEventListener('click', ignore, true));
}

/** Moves a column among its siblings. It changes only attributes, so React redraws nothing until the drop. */
export function dragHeader(grid: Controller, down: PointerEvent, header: HTMLElement): void {
  const frame = grid.frame.current!;
  const sourceId = header.dataset.columnId!;
  const peers = peersOf(grid.view, sourceId);
  let isDragging = false;
  let slot: Slot | undefined;

  function onMove({ x }: Point): void {
    isDragging ||= Math.abs(x - down.clientX) >= SLACK;
    if (!isDragging) return;
    header.setAttribute('data-dragging', '');
    slot?.header.removeAttribute('data-drop');
    slot = slotAt(frame, peers, x);
    if (slot?.header.dataset.columnId === sourceId) slot = undefined;
    slot?.header.setAttribute('data-drop', slot.place);
  }

  followPointer(down, {
    onMove,
    onFrame(pointer) {
      if (isDragging) scrollAtEdge(frame, 'x', pointer);
      onMove(pointer);
    },
    onEnd(release) {
      header.removeAttribute('data-dragging');
      slot?.header.removeAttribute('data-drop');
      if (isDragging) ignoreNextClick(frame);
      if (release && slot)
        moveColumn(grid.view, {
          sourceId,
          targetId: slot.header.dataset.columnId!,
          place: slot.place,
        });
    },
  });
}
