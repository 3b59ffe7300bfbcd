import type { Viewport } from '../sheet/selection/moves';

export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

/** What the keys need to know of the page. */
export function viewportOf(frame: HTMLElement): Viewport {
  const heightOf = (part: string): number =>
    frame.querySelector<HTMLElement>(part)?.offsetHeight ?? 0;
  const room = Math.min(frame.clientHeight, innerHeight) - heightOf('thead');
  const rowsInView = Math.floor(room / (heightOf('[data-virtual-index]') || Infinity));
  return { page: Math.max(1, rowsInView - 1), isRtl: isRtl(frame) };
}
