import { rowAt } from '../../row';
import type { SheetContext } from '../context';
import type { Position, Sheet } from '../state';
import { hasCell, isSingleCell, rowBoundsOf } from './ranges';
import { hasRow } from './row-span';

type Layout = Pick<SheetContext, 'columnIds' | 'idField'>;

/** Where a cell is in the selection, as words for the stylesheet: `filling`, or `in` and its edges. */
export function rangeMarksOf(sheet: Sheet, cell: Position, { columnIds, idField }: Layout): string {
  const { selection, filling, rows } = sheet;
  if (filling && hasCell(filling, cell, idField)) return 'filling';
  const ranges = selection.ranges.filter((range) => hasCell(range, cell, idField));
  if (ranges.length === 0) return '';
  if (isSingleCell(selection)) return 'in top bottom start end';

  function isRowEdge(index: number): boolean {
    const row = rowAt(rows, index);
    return !row || !ranges.some((range) => hasRow(range.rows, row[idField], index, idField));
  }
  const isColumnEdge = (index: number): boolean =>
    !ranges.some((range) => range.columnIds.includes(columnIds[index]!));
  const edges = {
    top: isRowEdge(cell.row - 1),
    bottom: isRowEdge(cell.row + 1),
    start: isColumnEdge(cell.column - 1),
    end: isColumnEdge(cell.column + 1),
  };
  const words = Object.entries(edges).flatMap(([word, isEdge]) => (isEdge ? word : []));
  return ['in', 'many', ...words].join(' ');
}

/** Whether a cell at a bottom corner of the selection is the last one, which has the fill handle. */
export function isLastCell({ selection, rows }: Sheet, cell: Position, layout: Layout): boolean {
  const [range, other] = selection.ranges;
  if (!range || other) return false;
  if (isSingleCell(selection)) return true;
  const lastColumn = layout.columnIds.filter((id) => range.columnIds.includes(id)).at(-1);
  return (
    lastColumn === cell.columnId &&
    rowBoundsOf(range, { rows, idField: layout.idField })?.bottom === cell.row
  );
}
