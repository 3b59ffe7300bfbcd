import { cellOf, colsOf, contentWidth, fitTable, leafOf, widthOf } from '../dom/measure';
import { LEAF_ATTRIBUTE } from '../dom/names';

/** A resize that is under way. It changes only the page, so React redraws nothing. */
export interface Resize {
  /** The column's width at the start. */
  width: number;
  /** 1 if moving right makes the column wider, or else -1. */
  sign: number;
  /** How many of the screen's pixels one of the table's is. */
  scale: number;
  contentWidth(): number;
  show(width: number): void;
  /** Puts the page back, and gives the widths that were shown, by id. */
  end(): Record<string, number>;
}

export function startResize(handle: Element): Resize {
  const cell = handle.closest<HTMLElement>(`[${LEAF_ATTRIBUTE}]`);
  const table = cell?.closest('table');
  const cols = table ? colsOf(table) : [];
  const leaf = cols.map(leafOf).indexOf(Number(cell?.getAttribute(LEAF_ATTRIBUTE)));
  if (!cell || !table || !cols[leaf])
    throw new Error('resizable: It needs columns from layoutColumns, and a Colgroup in the table.');

  const before = cols.map(({ style }) => style.width);
  const widths = cols.map((col) => Math.round(widthOf(cellOf(table, leafOf(col)))));
  const isAtEnd = cols[leaf].dataset.pinned === 'right';
  // A flexible column behind the edge would give way, and the edge would not follow the pointer.
  const held = [...cols.keys()].filter(
    (other) => other === leaf || (before[other] === '' && other < leaf && !isAtEnd),
  );

  return {
    width: widths[leaf]!,
    sign: isAtEnd === (getComputedStyle(table).direction === 'rtl') ? 1 : -1,
    scale: cell.getBoundingClientRect().width / cell.offsetWidth || 1,
    contentWidth: () => contentWidth(table, cols[leaf]!),
    show(width) {
      widths[leaf] = width;
      for (const other of held) cols[other]!.style.width = `${widths[other]}px`;
      fitTable(table);
    },
    end() {
      for (const other of held) cols[other]!.style.width = before[other]!;
      const named = held.filter((other) => cols[other]!.dataset.id !== undefined);
      return Object.fromEntries(named.map((other) => [cols[other]!.dataset.id, widths[other]]));
    },
  };
}
