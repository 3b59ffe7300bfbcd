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

function cellsToCheck(frame: HTMLElement): Iterable<HTMLElement> {
  const isAtTop = frame.scrollTop === 0;
  const isAtStart = isAtTop && frame.scrollLeft === 0;
  const selectors = [NEVER_CUT, isAtTop && OWN_CELLS, isAtStart && OUTLINE_CELLS].filter(Boolean);
  return frame.querySelector('table')!.querySelectorAll<HTMLElement>(selectors.join());
}

function limitOf(cell: HTMLElement, { isFigure, aggregate }: PreparedColumn): number {
  const isTotal = aggregate && aggregate !== 'unique' && cell.closest('tfoot');
  return isFigure || isTotal ? MAX_FIGURE_WIDTH : MAX_TEXT_WIDTH;
}

/** Finds the drawn cells that are cut, and that a wider column would help. */
export class CutCells {
  readonly #seen = new WeakMap<Element, { width: number; hidden: number; text: string | null }>();
  /** The columns whose content sticks out at any width, as with a negative margin. */
  readonly #unhelped = new Set<string>();

  /** By column id, the widths at which those cells would not be cut. */
  neededWidths(frame: HTMLElement, columns: readonly PreparedColumn[]): Map<string, number> {
    const needed = new Map<string, number>();
    for (const cell of cellsToCheck(frame)) {
      const column = columns[Number(cell.dataset.columnIndex)];
      if (!column || column.width !== undefined || this.#unhelped.has(column.id)) continue;
      const hidden = hiddenWidth(cell);
      if (hidden <= 0) continue;

      const { offsetWidth: width, textContent: text } = cell;
      const before = this.#seen.get(cell);
      this.#seen.set(cell, { width, hidden, text });
      if (before?.text === text && width > before.width && hidden >= before.hidden) {
        this.#unhelped.add(column.id);
        continue;
      }
      const wanted = Math.min(limitOf(cell, column), width + hidden + 1);
      needed.set(column.id, Math.max(wanted, needed.get(column.id) ?? 0));
    }
    return needed;
  }
}
