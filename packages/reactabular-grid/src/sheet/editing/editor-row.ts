import { rowAt, type Row, type Rows } from '../../row';
import type { SheetContext } from '../context';
import { indexAmongNeighbors } from '../selection/neighbors';
import { indexOfRow } from '../selection/row-span';
import type { Sheet } from '../state';
import { currentRow } from './current-rows';

/** `rows` with one row taken out at `from`, unless that is -1, and put in at `to`. */
function withRowMoved(rows: Rows, row: Row, from: number, to: number, idField: string): Rows {
  const otherCount = rows.length - (from < 0 ? 0 : 1);
  function others(start: number, end: number): Row[] {
    if (from < 0 || end <= from) return rows.slice(start, end);
    return rows.slice(start, end + 1).filter((_, at) => at !== Math.max(0, from - start));
  }
  return {
    length: otherCount + 1,
    slice(start = 0, end = otherCount + 1) {
      if (end <= to) return others(start, end);
      if (start > to) return others(start - 1, end - 1);
      return [...others(start, to), row, ...others(to, end - 1)];
    },
    indexOf(sought) {
      if (sought[idField] === row[idField]) return to;
      const index = rows.indexOf(sought);
      const amongOthers = from >= 0 && index > from ? index - 1 : index;
      return amongOthers >= to ? amongOthers + 1 : amongOthers;
    },
  };
}

/**
 * The rows to draw: the table's, with the row of an open editor kept among its neighbors. It stays
 * there even if an update has sorted it away, filtered it out or put it in another group or page.
 */
export function rowsToDraw(sheet: Sheet, context: Omit<SheetContext, 'rows'>): Rows {
  const { view } = context.table;
  if (!sheet.editor || sheet.rows === view) return view;
  const { idField } = context;
  const { rowId: id, row: from } = sheet.selection.cursor;

  const to = indexOfRow(view, id, from, idField);
  const row = to < 0 ? rowAt(sheet.rows, from) : rowAt(view, to);
  const isGone = to < 0 && !currentRow(id, sheet, { ...context, rows: view });
  if (isGone || row?.[idField] !== id) return view;

  const kept = indexAmongNeighbors({ before: sheet.rows, after: view, idField, id, from, to });
  return kept === to ? view : withRowMoved(view, row!, to, kept, idField);
}
