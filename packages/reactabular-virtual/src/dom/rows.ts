import type { Heights } from '../geometry/heights';
import type { Layout } from '../geometry/layout';
import { scaleOf } from './scroll-area';

export const INDEX_ATTRIBUTE = 'data-virtual-index';
export const GAP_ATTRIBUTE = 'data-virtual-gap';

/** The index of the body's row that holds an element. */
export function indexOfElement(body: Element, inside: Element): number | undefined {
  let row: Element | null = inside;
  while (row && row.parentElement !== body) row = row.parentElement;
  // A renderer may draw more elements for a row, such as its details, after the first.
  while (row && !row.hasAttribute(INDEX_ATTRIBUTE)) row = row.previousElementSibling;
  return row ? Number(row.getAttribute(INDEX_ATTRIBUTE)) : undefined;
}

/**
 * Measures each row in view from its top to the next one's, which takes in borders, spacing and
 * any further elements of the row. It says whether a height has changed.
 */
export function measureRows(body: Element, heights: Heights, { start, end }: Layout): boolean {
  const marks = [
    ...body.querySelectorAll(`:scope > [${INDEX_ATTRIBUTE}], :scope > [${GAP_ATTRIBUTE}]`),
  ];
  const tops = marks.map((mark) => mark.getBoundingClientRect().top);
  tops.push(body.getBoundingClientRect().bottom);

  const scale = scaleOf(body);
  let hasChanged = false;
  marks.forEach((mark, place) => {
    const index = Number(mark.getAttribute(INDEX_ATTRIBUTE) ?? NaN);
    const height = (tops[place + 1]! - tops[place]!) / scale;
    if (index >= start && index < end && height > 0 && heights.measure(index, height))
      hasChanged = true;
  });
  return hasChanged;
}
