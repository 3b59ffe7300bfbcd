import { scrollAtEdge, scrollParent, visibleSpan, type Point } from '@rowpipe/common';
import { Drag } from './drag';
import { slotAt } from './slots';

/** A press that moves less than this many pixels is a click. */
const SLACK = 4;

/** Runs a drag by mouse, pen or finger. It listens on the page, as the handle may be scrolled away. */
export function followPointer(handle: HTMLElement, down: PointerEvent): void {
  const page = handle.ownerDocument;
  const listening = new AbortController();
  let pointer: Point = { x: down.clientX, y: down.clientY };
  let drag: Drag | undefined;
  let frame = 0;

  function start(): Drag {
    const started = new Drag(handle);
    const axis = started.item.axis ?? 'y';
    const scroller = scrollParent(started.parent.firstElementChild!, axis);
    (function track() {
      scrollAtEdge(scroller, axis, pointer);
      // Past an edge, the nearest slot that can be seen is meant.
      const [first, last] = visibleSpan(scroller, axis);
      const within = Math.max(first, Math.min(last - 1, pointer[axis]));
      started.hover(slotAt(started.drawn(), { ...pointer, [axis]: within }));
      frame = requestAnimationFrame(track);
    })();
    return started;
  }

  function end(isDropped: boolean): void {
    listening.abort();
    cancelAnimationFrame(frame);
    drag?.end(isDropped);
  }

  function onPointer({ type, pointerId, clientX: x, clientY: y }: PointerEvent): void {
    if (pointerId !== down.pointerId) return;
    if (type !== 'pointermove') return end(type === 'pointerup');
    pointer = { x, y };
    if (Math.hypot(x - down.clientX, y - down.clientY) >= SLACK) drag ??= start();
    // The release can come before the next frame.
    if (drag?.parent.contains(page.elementFromPoint(x, y)))
      drag.hover(slotAt(drag.drawn(), pointer));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    end(false);
  }

  const options = { signal: listening.signal, capture: true };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
    page.addEventListener(type, onPointer, options);
  page.addEventListener('keydown', onKeyDown, options);
  // The click that ends the drag then goes to the handle, and not to a header that sorts.
  handle.setPointerCapture(down.pointerId);
}
