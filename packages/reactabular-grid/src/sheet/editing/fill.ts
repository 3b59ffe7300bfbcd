// The commands that copy or continue cells into others.
import { fill, type CellRange, type Edits } from 'edittabular';
import { isGroupRow } from 'grouptabular';
import { isDataRow, rowAt, type Row } from '../../row';
import type { SheetColumn, SheetContext } from '../context';
import type { Place } from '../selection/moves';
import { rangeBetween, rectangleOf } from '../selection/ranges';
import { rowsOfSpan } from '../selection/row-span';
import { selectWritten } from '../selection/select';
import { blocksOf, cellsOf, hasCells, type Cells } from '../selection/selected-cells';
import { loadedRowsFrom } from '../selection/unloaded-rows';
import type { Filling, Outcome, Range, Sheet } from '../state';
import { cellOptions, joinEdits, rangeOver, writeCells } from './write-cells';

/** Fills all of `cells` from the part of them that is `source`. */
function fillFrom(
  source: Partial<CellRange>,
  cells: Cells,
  context: SheetContext,
  series = false,
): Edits<Row> {
  const range = rangeOver(cells);
  const options = { ...cellOptions(cells.columns, context), series };
  return fill({ ...options, range, source: { ...range, ...source } })(cells.rows);
}

/** Repeats each range's first row. A range of one row takes the row above, unless that is a group's. */
export function fillDown(sheet: Sheet, context: SheetContext): Outcome {
  const edits = sheet.selection.ranges.flatMap((range) => {
    const cells = cellsOf(range, context);
    if (!hasCells(cells)) return [];
    if (range.rows.top !== range.rows.bottom) return fillFrom({ bottom: 0 }, cells, context);
    const above = rowAt(context.rows, rectangleOf(range, context)!.top - 1);
    if (!above || !isDataRow(above)) return [];
    return fillFrom({ bottom: 0 }, { ...cells, rows: [above, ...cells.rows] }, context);
  });
  return writeCells(sheet, context, joinEdits(edits));
}

/** The edits that give every selected cell the value that a column has in a row. */
export function repeatValue(
  row: Row,
  column: SheetColumn,
  sheet: Sheet,
  context: SheetContext,
): Edits<Row> {
  return joinEdits(
    blocksOf(sheet.selection.ranges, context).map((block) => {
      const columns = [column, ...block.columns.filter((other) => other !== column)];
      const cells = { rows: [row, ...block.rows], columns };
      const source = { top: 0, left: 0, bottom: 0, right: 0 };
      const range = { ...rangeOver(cells), top: 1, left: block.columns.includes(column) ? 0 : 1 };
      return fill({ ...cellOptions(columns, context), source, range })(cells.rows);
    }),
  );
}

/** The cells between a range and a place: along the rows or the columns, whichever goes further. */
function fillingTo(
  { row, column }: Place,
  source: Range,
  context: SheetContext,
): Filling | undefined {
  const rectangle = rectangleOf(source, context);
  if (!rectangle) return undefined;
  const { top, bottom, left, right } = rectangle;
  const rowDistance = Math.max(top - row, row - bottom);
  const columnDistance = Math.max(left - column, column - right);
  if (Math.max(rowDistance, columnDistance) <= 0) return undefined;

  const corner = {
    row: row < top ? top - 1 : bottom + 1,
    column: column < left ? left - 1 : right + 1,
  };
  const { rows, columnIds } = rangeBetween(corner, { row, column }, context);
  return rowDistance >= columnDistance
    ? { ...source, rows, direction: row < top ? 'up' : 'down' }
    : { ...source, columnIds, direction: column < left ? 'start' : 'end' };
}

/** Shows what a drag of the fill handle to a place covers. With no place, the drag is cancelled. */
export function dragFill(
  sheet: Sheet,
  context: SheetContext,
  { place }: { place?: Place },
): Outcome {
  const source = sheet.selection.ranges.at(-1);
  const inBody = place && {
    row: Math.max(0, place.row),
    column: Math.max(place.column, context.firstColumn),
  };
  return { sheet: { ...sheet, filling: source && inBody && fillingTo(inBody, source, context) } };
}

/** Fills what the drag covers. It continues a series, unless it `copies`. */
export function dropFill(
  given: Sheet,
  context: SheetContext,
  { copies = false }: { copies?: boolean },
): Outcome {
  const { filling, ...sheet } = given;
  const range = sheet.selection.ranges.at(-1);
  if (!filling || !range) return { sheet };
  const source = cellsOf(range, context);
  const added = cellsOf(filling, context);
  if (!hasCells(source) || !hasCells(added)) return { sheet };

  const isVertical = filling.direction === 'up' || filling.direction === 'down';
  const isBefore = filling.direction === 'up' || filling.direction === 'start';
  const join = <Item>(own: readonly Item[], more: readonly Item[]): Item[] =>
    isBefore ? more.concat(own) : own.concat(more);
  const top = isVertical && isBefore ? added.rows.length : 0;
  const left = !isVertical && isBefore ? added.columns.length : 0;
  const bounds = {
    top,
    left,
    bottom: top + source.rows.length - 1,
    right: left + source.columns.length - 1,
  };
  const cells = isVertical
    ? { ...source, rows: join(source.rows, added.rows) }
    : { ...source, columns: join(source.columns, added.columns) };

  const rows = join(rowsOfSpan(range.rows), isVertical ? rowsOfSpan(filling.rows) : []);
  const columnIds = join(range.columnIds, isVertical ? [] : filling.columnIds);
  const selected = selectWritten(sheet, context, rows, columnIds);
  return writeCells(selected, context, fillFrom(bounds, cells, context, !copies));
}

/**
 * A double click on the fill handle. It fills the empty cells below the selection, or if the next
 * one has a value, the cells that have one. It stops at a row with no values at all.
 */
export function fillToEnd(sheet: Sheet, context: SheetContext): Outcome {
  const range = sheet.selection.ranges.at(-1);
  const rectangle = range && rectangleOf(range, context);
  if (!rectangle) return { sheet };
  const { columns } = cellsOf(range, context);
  const others = context.columns.filter((column) => column.model && !columns.includes(column));
  const isEmpty = (row: Row, among: readonly SheetColumn[]): boolean =>
    among.every(({ model }) => (model?.value(row) ?? null) === null);

  const below = loadedRowsFrom(context.rows, rectangle.bottom + 1);
  const first = below.find((row) => !isGroupRow(row));
  if (!first) return { sheet };
  const fillsEmpty = isEmpty(first, columns);
  const isEnd = (row: Row): boolean =>
    !isGroupRow(row) &&
    (isEmpty(row, columns) !== fillsEmpty ||
      (fillsEmpty && others.length > 0 && isEmpty(row, others)));
  const end = below.findIndex(isEnd);
  const place = { row: rectangle.bottom + (end < 0 ? below.length : end), column: rectangle.right };
  return dropFill(dragFill(sheet, context, { place }).sheet, context, {});
}
