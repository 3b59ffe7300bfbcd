/** The columns of the `Sheet` application. */
export const LABELS = ['Name', 'Size', 'Kind', 'Due', 'Done', 'Stars', 'Note'];

/** Counts from the end, as the grid puts columns of its own in front. */
const columnSelector = (label) => `:nth-last-child(${LABELS.length - LABELS.indexOf(label)})`;

/** One cell, or with no row, a whole column. */
export const cellSelector = (row, label) =>
  `tr[data-virtual-index${row === undefined ? '' : `="${row}"`}] > td${columnSelector(label)}`;

export const headerSelector = (label) => `thead th${columnSelector(label)}`;

/** Runs in the page. Returns the focused cell as its row and label, and says if it is not wholly in view. */
export function focusedCell(labels) {
  const cell = document.activeElement.closest('td, th');
  if (!cell) return document.activeElement.textContent;
  const line = cell.parentElement;
  const { left, right, top, bottom } = cell.getBoundingClientRect();
  // A scrollbar that takes no room floats over the cells, and hides none.
  const frame = cell.closest('.grid-frame');
  const floatingScrollbar = frame.offsetWidth === frame.clientWidth && frame;
  const isSeen = [
    [left + 3, top + 3],
    [right - 12, bottom - 3],
  ]
    .map(([x, y]) => document.elementFromPoint(x, y))
    .every((found) => cell.contains(found) || found === floatingScrollbar);
  const row = line.dataset.virtualIndex ?? (cell.localName === 'th' ? 'header' : 'filter');
  return `${row} ${labels.at(cell.cellIndex - line.cells.length) ?? 'own'}${isSeen ? '' : ' hidden'}`;
}
