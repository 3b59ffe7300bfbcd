import { FLEXIBLE_MIN_WIDTH, LEAF_ATTRIBUTE, offsetVariable } from './names';

export const colsOf = (table: Element): HTMLElement[] => [
  ...table.querySelectorAll<HTMLElement>(':scope > .column-widths > col'),
];

/** The place of a `col` among all the columns, of which only some may be drawn. */
export const leafOf = (col: HTMLElement): number => Number(col.dataset.leaf);

/** A cell of a column. Safari does not lay out a `col`, so there is nothing to measure in that. */
export const cellOf = (table: Element, leaf: number): Element | null =>
  table.querySelector(`:scope > * > tr > [${LEAF_ATTRIBUTE}="${leaf}"]`);

/** With fractions, and untouched by a CSS transform. */
export const widthOf = (cell: Element | null): number =>
  (cell && parseFloat(getComputedStyle(cell).width)) || 0;

/** Makes the table as wide as its columns, and stands each pinned column against the one before. */
export function fitTable(table: HTMLElement): void {
  const cols = colsOf(table);
  const least = cols.reduce(
    (sum, { style, dataset }) =>
      sum + (parseFloat(style.width) || Number(dataset.minWidth ?? FLEXIBLE_MIN_WIDTH)),
    0,
  );
  const isFlexible = cols.some(({ style }) => style.width === '');
  table.style.setProperty('--columns-width', isFlexible ? `max(100%, ${least}px)` : `${least}px`);

  const widths = cols.map((col) => (col.dataset.pinned ? widthOf(cellOf(table, leafOf(col))) : 0));
  cols.forEach((col, place) => {
    const { pinned } = col.dataset;
    if (!pinned) return;
    const outer = pinned === 'left' ? widths.slice(0, place) : widths.slice(place + 1);
    table.style.setProperty(offsetVariable(leafOf(col)), `${outer.reduce((a, b) => a + b, 0)}px`);
  });
}

/** The width at which nothing in a column's drawn cells is cut off. */
export function contentWidth(table: HTMLElement, col: HTMLElement): number {
  const { style } = col;
  const { width } = style;
  // A table that shrinks for a moment would lose its place in what scrolls it.
  table.style.setProperty('--columns-margin', `${table.offsetWidth}px`);
  table.setAttribute('data-fitting', '');
  style.width = '';
  const fitted = Math.ceil(widthOf(cellOf(table, leafOf(col))));
  style.width = width;
  table.removeAttribute('data-fitting');
  return fitted;
}
