import { Drag } from './drag';
import { keyboardSlots } from './slots';
import type { Slot } from './types';

const STEPS: Record<string, number> = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 };

/** Runs a drag by keyboard, until the item is dropped or the handle loses the focus. */
export function followKeys(handle: HTMLElement): void {
  const drag = new Drag(handle);
  const listening = new AbortController();
  let at: Slot | undefined;

  function step(key: string): void {
    const isFlipped = /Left|Right/.test(key) && getComputedStyle(handle).direction === 'rtl';
    const isHome = (slot: Slot): boolean => slot.item.id === drag.item.id;
    const slots = keyboardSlots(drag.drawn(), drag.item.id).filter(
      (slot) => isHome(slot) || drag.canDrop(slot),
    );
    const here = slots.findIndex((slot) =>
      at ? slot.item.id === at.item.id && slot.place === at.place : isHome(slot),
    );
    // If its place was scrolled away, this starts again among the rows in view.
    at = slots[(here < 0 ? slots.length >> 1 : here) + STEPS[key]! * (isFlipped ? -1 : 1)] ?? at;
    drag.hover(at);
    if (!at) return;
    // The middle is clear of a sticky header, and makes a virtual body draw the next rows.
    const isRow = drag.item.axis !== 'x';
    const { left, top, width, height } = at.element.getBoundingClientRect();
    const isSeen = [1, height - 1].every((down) =>
      at!.element.contains(
        handle.ownerDocument.elementFromPoint?.(
          isRow ? handle.getBoundingClientRect().left + 1 : left + width / 2,
          top + down,
        ) ?? null,
      ),
    );
    if (!isSeen)
      at.element.scrollIntoView?.(
        isRow ? { block: 'center' } : { block: 'nearest', inline: 'center' },
      );
  }

  function end(isDropped: boolean): void {
    listening.abort();
    drag.end(isDropped);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (Object.hasOwn(STEPS, key)) step(key);
    else if (key === 'Escape') end(false);
    else if (key !== ' ' && key !== 'Enter') return;
    else if (!event.repeat) end(true);
    event.preventDefault();
    event.stopPropagation();
  }

  const options = { signal: listening.signal };
  handle.addEventListener('keydown', onKeyDown, options);
  handle.addEventListener('blur', () => end(false), options);
  handle.addEventListener('pointerdown', () => end(false), options);
  drag.sayPickedUp();
}
