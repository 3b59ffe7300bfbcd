import { readScrollArea } from './scroll-area';

/** A sweep is over when nothing has scrolled for this long, in milliseconds. */
const QUIET_TIME = 200;

/**
 * Reports the start and end of a sweep: a drag of the scrollbar, or the glide after Home or End.
 * The browser aims these at the height that the page had at their start, and misses if that height
 * changes or a script scrolls.
 */
export function watchSweeps(body: Element, onChange: (isSweeping: boolean) => void): () => void {
  const page = body.ownerDocument;
  let isSweeping = false;
  let isPressed = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function set(value: boolean): void {
    clearTimeout(timer);
    if (value && !isPressed) timer = setTimeout(() => set(false), QUIET_TIME);
    if (value === isSweeping) return;
    isSweeping = value;
    onChange(value);
  }

  function onEvent(event: Event): void {
    const { type, key, buttons } = event as KeyboardEvent & PointerEvent;
    if (type === 'pointerdown') {
      // A press on a scrollbar has the scrolling element itself as its target.
      isPressed = event.composedPath()[0] === readScrollArea(body).element;
      set(isPressed);
    } else if (type === 'keydown') {
      if (key === 'Home' || key === 'End') set(true);
    } else if (type === 'wheel') {
      isPressed = false;
      set(false);
    } else if (isSweeping && (type === 'scroll' || (isPressed && buttons === 0))) {
      // Not every browser sends the release of a scrollbar, so a move with no button counts too.
      isPressed &&= type === 'scroll';
      set(true);
    }
  }

  const types = ['pointerdown', 'pointerup', 'pointermove', 'keydown', 'wheel', 'scroll'];
  for (const type of types) page.addEventListener(type, onEvent, { capture: true, passive: true });
  return () => {
    for (const type of types) page.removeEventListener(type, onEvent, { capture: true });
    clearTimeout(timer);
  };
}
