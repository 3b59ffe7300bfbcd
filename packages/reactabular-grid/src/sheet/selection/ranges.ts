import type { CellRange } from 'edittabular';
import { rowAt } from '../../row';
import type { Layout, SheetContext } from '../context';
import type { Position, Range, Selection } from '../state';
import type { Bounds, Place } from './moves';
import { hasRow, indexesOfSpan, indexOfRow, isLongSpan, spanOf } from './row-span';

export const boundsOf = ({ rows, columns, firstColumn, hasFilters }: SheetContext): Bounds => ({
  rows: rows.length,
  columns: columns.length,
  firstColumn,
  hasFilters,
});

export const positionAt = ({ row, column }: Place, context: SheetContext): Position => ({
  row,
  column,
  rowId: rowAt(context.rows, row)?.[context.idField],
  columnId: context.columnIds[column] ?? '',
});

/** Where a position's row is now, or -1. */
export const rowIndexOf = ({ rowId, row }: Position, { rows, idField }: SheetContext): number =>
  row < 0 ? -1 : indexOfRow(rows, rowId, row, idField);

/** The cells that are on the screen between two corners. */
export function rangeBetween(a: Place, b: Place, { rows, columnIds }: SheetContext): Range {
  return {
    rows: { rows, top: Math.min(a.row, b.row), bottom: Math.max(a.row, b.row) },
    columnIds: columnIds.slice(Math.min(a.column, b.column), Math.max(a.column, b.column) + 1),
  };
}

/** One cell, whose row may not be on the screen yet. */
export function rangeAt(position: Position, context: SheetContext): Range {
  const { rowId, columnId } = position;
  if (rowIndexOf(position, context) === position.row)
    return rangeBetween(position, position, context);
  return { rows: spanOf([{ [context.idField]: rowId }], context.idField), columnIds: [columnId] };
}

export const isOneCell = ({ rows, columnIds }: Range): boolean =>
  rows.top === rows.bottom && columnIds.length === 1;

export const isSingleCell = ({ ranges }: Selection): boolean =>
  ranges.length === 1 && isOneCell(ranges[0]!);

export const hasCell = (range: Range, position: Position, idField: string): boolean =>
  range.columnIds.includes(position.columnId) &&
  hasRow(range.rows, position.rowId, position.row, idField);

export const isSelected = ({ ranges }: Selection, place: Place, context: SheetContext): boolean =>
  ranges.some((range) => hasCell(range, positionAt(place, context), context.idField));

/** The indexes of a range's columns, in their order on the screen. The grid's own are left out. */
export function dataColumnsOf(range: Range, { columnIds, firstColumn }: Layout): number[] {
  const selected = new Set(range.columnIds);
  return columnIds.flatMap((id, index) => (index >= firstColumn && selected.has(id) ? index : []));
}

/** The first and the last row of a range. For a long one, only the rows that were its ends are looked for. */
export function rowBoundsOf(
  { rows: span }: Range,
  { rows, idField }: Pick<SheetContext, 'rows' | 'idField'>,
): Pick<CellRange, 'top' | 'bottom'> | undefined {
  if (span.rows === rows) return { top: span.top, bottom: span.bottom };
  const endNow = (end: number): number => {
    const index = indexOfRow(rows, rowAt(span.rows, end)![idField], end, idField);
    return index < 0 ? Math.min(end, rows.length - 1) : index;
  };
  const indexes = isLongSpan(span)
    ? [span.top, span.bottom].map(endNow).sort((a, b) => a - b)
    : indexesOfSpan(span, rows, idField);
  return indexes[0]! >= 0 ? { top: indexes[0]!, bottom: indexes.at(-1)! } : undefined;
}

/** The rectangle around a range. One in the grid's own columns stands for the first column with data. */
export function rectangleOf(range: Range, context: SheetContext): CellRange | undefined {
  const rows = rowBoundsOf(range, context);
  const columns = dataColumnsOf(range, context);
  const left = columns[0] ?? context.firstColumn;
  return rows && { top: rows.top, bottom: rows.bottom, left, right: columns.at(-1) ?? left };
}
