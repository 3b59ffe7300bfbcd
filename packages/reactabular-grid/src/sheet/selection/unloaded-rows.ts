// A command that skipped the rows which a source has not returned yet would do half of its work in silence.
import { isPlaceholderRow } from 'storetabular';
import { rowAt, type Row, type Rows } from '../../row';
import type { Layout, SheetContext } from '../context';
import { isFiltered } from '../query';
import type { Range } from '../state';
import { rowBoundsOf } from './ranges';
import { isLongSpan } from './row-span';

const CHUNK = 500;

/** The rows from an index on, up to `end` or the first placeholder. */
export function loadedRowsFrom(rows: Rows, start: number, end = rows.length): Row[] {
  const found: Row[] = [];
  for (let top = start; top < Math.min(end, rows.length); top += CHUNK) {
    for (const row of rows.slice(top, Math.min(end, top + CHUNK))) {
      if (isPlaceholderRow(row)) return found;
      found.push(row);
    }
  }
  return found;
}

const hasPlaceholders = (rows: Rows, { top, bottom }: { top: number; bottom: number }): boolean =>
  loadedRowsFrom(rows, top, bottom + 1).length <= Math.min(bottom, rows.length - 1) - top;

export function hasUnloadedRows(range: Range, layout: Layout): boolean {
  const { rows, isWindowed } = layout;
  if (!isWindowed) return false;
  const span = range.rows;
  // The rows of a long span are found by their ids, which a placeholder does not share with its row.
  if (isLongSpan(span) && hasPlaceholders(span.rows, span)) return true;
  const isDropped = (end: number): boolean =>
    rows.indexOf(rowAt(span.rows, end) ?? {}) < 0 && isPlaceholderRow(rowAt(rows, end));
  const bounds = rowBoundsOf(range, layout);
  return (
    [span.top, span.bottom].some(isDropped) ||
    (bounds !== undefined && hasPlaceholders(rows, bounds))
  );
}

/** Whether everything under a tree row is on the screen, and so is loaded. */
export function isBranchLoaded(top: Row, { rows, table, idField }: SheetContext): boolean {
  const { level, hasChildren } = table.placeOf(top);
  const start = rows.indexOf(top);
  if (start < 0) return false;
  if (!hasChildren) return true;
  // A search shows only those children of an ancestor that lead to a match.
  if (isFiltered(table.state)) return false;
  for (let index = start; index < rows.length; index++) {
    const row = rowAt(rows, index)!;
    const place = table.placeOf(row);
    if (index > start && place.level <= level) break;
    if (isPlaceholderRow(row) || (place.hasChildren && !table.isExpanded(row[idField])))
      return false;
  }
  return true;
}
