import type { PreparedColumn } from '../columns/prepare-columns';
import { MAX_TEXT_WIDTH } from './column-fitter';

const cellsOf = (section: string, cell: string): string => `:scope > ${section} > tr > ${cell}`;

const NEVER_CUT = [
  cellsOf('thead', 'th'),
  cellsOf('tbody', '.grid-figure'),
  cellsOf('tfoot', 'td'),
].join();
/** The sample cannot tell how wide these are. They are looked at until the user scrolls. */
const OWN_CELLS = cellsOf('tbody', '.grid-own');
const OUTLINE_CELLS = cellsOf('tbody', ':has(> .has-children, > .has-parent)');

/** Ends the growth of a cell whose content is always a little wider than it is. */
const MAX_FIGURE_WIDTH = 600;

/** The element that cuts a cell's text off if there is too much of it. */
export const clippingPart = (cell: Element): Element =>
  cell.querySelector('.grid-label, .group-name') ??
  cell.querySelector(':scope > :is(.has-children, .has-parent)') ??
  cell;

/** How many pixels of a cell's content are cut off. */
function hiddenWidth(cell: HTMLElement): number {
  const part = clippingPart(cell);
  if (part !== cell) return part.scrollWidth - part.clientWidth;
  if (cell.matches('[data-editing], .grid-unloaded > *')) return 0;
  const overflow = cell.scrollWidth - cell.clientWidth;
  // Firefox and Safari leave the padding after the text out of `scrollWidth`.
  return overflow > 0 ? overflow + parseFloat(getComputedStyle(cell).paddingInlineEnd) : 0;
}

/** By column id, the widths at which drawn cells that are cut now would not be. */
export function neededWidths(
  frame: HTMLElement,
  columns: readonly PreparedColumn[],
): Map<string, number> {
  const needed = new Map<string, number>();
  const isAtTop = frame.scrollTop === 0;
  const selector = [
    NEVER_CUT,
    isAtTop && OWN_CELLS,
    isAtTop && frame.scrollLeft === 0 && OUTLINE_CELLS,
  ]
    .filter(Boolean)
    .join();
  for (const cell of frame.querySelector('table')!.querySelectorAll<HTMLElement>(selector)) {
    const column = columns[Number(cell.dataset.columnIndex)];
    const hidden = column && column.width === undefined ? hiddenWidth(cell) : 0;
    if (!column || hidden <= 0) continue;
    const isFigure =
      column.isFigure ||
      (column.aggregate && column.aggregate !== 'unique' && cell.closest('tfoot'));
    const width = Math.min(
      isFigure ? MAX_FIGURE_WIDTH : MAX_TEXT_WIDTH,
      cell.offsetWidth + hidden + 1,
    );
    needed.set(column.id, Math.max(width, needed.get(column.id) ?? 0));
  }
  return needed;
}
