import { scrollParent } from '@rowpipe/common';

/**
 * Scrolls a table sideways until a cell, or an element in one, is clear of the pinned columns.
 *
 * @example revealCell(event.target)
 */
export function revealCell(part: Element): void {
  const cell = part.closest('th, td');
  if (!cell || cell.matches('.pinned-left, .pinned-right')) return;
  const scroller = scrollParent(cell, 'x');
  const isPage = scroller === cell.ownerDocument.scrollingElement;
  let start = isPage ? 0 : scroller.getBoundingClientRect().left + scroller.clientLeft;
  let end = start + scroller.clientWidth;

  const isRtl = getComputedStyle(cell).direction === 'rtl';
  const table = cell.closest('table');
  for (const side of ['left', 'right']) {
    const edge = table?.querySelector(`.pinned-${side}.pinned-edge`)?.getBoundingClientRect();
    if (edge && (side === 'left') !== isRtl) start = edge.right;
    else if (edge) end = edge.left;
  }

  const { left, right } = part.getBoundingClientRect();
  const distance = Math.min(left - start, Math.max(0, right - end));
  if (Math.abs(distance) >= 1) scroller.scrollBy?.({ left: distance, behavior: 'instant' });
}
