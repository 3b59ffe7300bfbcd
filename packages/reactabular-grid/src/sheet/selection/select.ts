// The commands that place the cursor and select cells.
import type { Row } from '../../row';
import type { SheetContext } from '../context';
import type { Outcome, Position, Range, Selection, Sheet } from '../state';
import { within, type Place } from './moves';
import {
  boundsOf,
  hasCell,
  positionAt,
  rangeAt,
  rangeBetween,
  rowBoundsOf,
  rowIndexOf,
} from './ranges';
import { hasRow, indexOfRow, rowsOfSpan, spanOf } from './row-span';

/** One cell, selected alone. */
export const selectionAt = (cursor: Position, context: SheetContext): Selection => ({
  cursor,
  anchor: cursor,
  head: cursor,
  ranges: cursor.row < 0 ? [] : [rangeAt(cursor, context)],
});

export function withCursor(sheet: Sheet, cursor: Position, context: SheetContext): Sheet {
  const isOnStaleRow = context.table.isStale && cursor.row >= 0;
  const selection = { ...selectionAt(cursor, context), isOnStaleRow };
  return { ...sheet, selection, editor: undefined, announcement: undefined };
}

/** Moves the cursor, and makes its cell the selection. */
export function moveTo(
  sheet: Sheet,
  context: SheetContext,
  { place, focus = true, reveal = true }: { place: Place; focus?: boolean; reveal?: boolean },
): Outcome {
  const cursor = positionAt(within(place, boundsOf(context)), context);
  return { sheet: withCursor(sheet, cursor, context), focus, reveal: reveal ? cursor : undefined };
}

/** Moves the cursor to a record, which the table then has to bring into view. */
export function goToRow(
  sheet: Sheet,
  context: SheetContext,
  { id, column, isNew = false }: { id: unknown; column: number; isNew?: boolean },
): Sheet {
  const row = Math.max(0, sheet.selection.cursor.row);
  const cursor = { ...positionAt({ row, column }, context), rowId: id };
  const selection = { ...selectionAt(cursor, context), target: { isNew } };
  return { ...sheet, selection, editor: undefined };
}

/** Makes the cells between two corners the active range. */
export function withActiveRange(
  sheet: Sheet,
  context: SheetContext,
  from: Place,
  to: Place,
): Sheet {
  const bounds = boundsOf(context);
  if (bounds.rows === 0) return sheet;
  const inBody = ({ row, column }: Place): Position =>
    positionAt(within({ row: Math.max(0, row), column }, bounds), context);
  const anchor = inBody(from);
  const head = inBody(to);
  const { cursor, ranges } = sheet.selection;
  const selection: Selection = {
    ...sheet.selection,
    // Typing must go into a cell that is shown as selected.
    cursor: cursor.isAway ? anchor : cursor,
    anchor,
    head,
    ranges: [...ranges.slice(0, -1), rangeBetween(anchor, head, context)],
    tabStart: undefined,
  };
  return { ...sheet, selection };
}

/** Moves the free corner of the active range, and with `whole`, takes in its whole rows or columns. */
export function extendTo(
  sheet: Sheet,
  context: SheetContext,
  { place, whole }: { place?: Place; whole?: 'rows' | 'columns' },
): Outcome {
  const from: Place = { ...sheet.selection.anchor };
  const to: Place = { ...(place ?? sheet.selection.head) };
  if (whole === 'rows') {
    from.column = context.firstColumn;
    to.column = Infinity;
  } else if (whole === 'columns') {
    from.row = 0;
    to.row = Infinity;
  }
  return { sheet: withActiveRange(sheet, context, from, to) };
}

export function selectAll(sheet: Sheet, context: SheetContext): Outcome {
  const alone = { ...sheet, selection: { ...sheet.selection, ranges: [] } };
  const first = { row: 0, column: context.firstColumn };
  return { sheet: withActiveRange(alone, context, first, { row: Infinity, column: Infinity }) };
}

/** Leaves only the cursor's cell selected. */
export function collapse(sheet: Sheet, context: SheetContext): Outcome {
  return { sheet: { ...sheet, selection: selectionAt(sheet.selection.cursor, context) } };
}

/** Starts another range, and keeps those that there are. */
export function addRange(
  sheet: Sheet,
  context: SheetContext,
  { place }: { place: Place },
): Outcome {
  const moved = moveTo(sheet, context, { place, reveal: false });
  const { selection } = moved.sheet;
  const ranges = [...sheet.selection.ranges, ...selection.ranges];
  return { ...moved, sheet: { ...moved.sheet, selection: { ...selection, ranges } } };
}

/** Takes a cell, or its whole row, out of the selection, unless nothing would be left. */
export function deselect(
  sheet: Sheet,
  context: SheetContext,
  { place, isWholeRow = false }: { place: Place; isWholeRow?: boolean },
): Outcome {
  const { idField } = context;
  const cell = positionAt(place, context);
  const isThatRow = (row: Row): boolean => row[idField] === cell.rowId;

  function remainderOf(range: Range): Range[] {
    const isHit = isWholeRow
      ? hasRow(range.rows, cell.rowId, cell.row, idField)
      : hasCell(range, cell, idField);
    if (!isHit) return [range];
    const rows = rowsOfSpan(range.rows);
    const otherColumns = isWholeRow ? [] : range.columnIds.filter((id) => id !== cell.columnId);
    return [
      { rows: spanOf(rows.filter(isThatRow), idField), columnIds: otherColumns },
      {
        ...range,
        rows: spanOf(
          rows.filter((row) => !isThatRow(row)),
          idField,
        ),
      },
    ];
  }
  const ranges = sheet.selection.ranges
    .flatMap(remainderOf)
    .filter((range) => range.columnIds.length > 0 && rowBoundsOf(range, context));
  const selection = selectionIn(ranges, sheet.selection.cursor, context);
  return { sheet: selection ? { ...sheet, selection } : sheet, focus: true };
}

/** Some ranges as a selection. The cursor stays if it is in one, and otherwise goes to the last. */
export function selectionIn(
  ranges: readonly Range[],
  cursor: Position,
  context: SheetContext,
): Selection | undefined {
  const { columnIds, idField } = context;
  for (let count = ranges.length; count > 0; count--) {
    const active = ranges[count - 1]!;
    const rows = rowBoundsOf(active, context);
    const columns = columnIds.flatMap((id, index) => (active.columnIds.includes(id) ? index : []));
    if (!rows || columns.length === 0) continue;

    const anchor = positionAt({ row: rows.top, column: columns[0]! }, context);
    const head = positionAt({ row: rows.bottom, column: columns.at(-1)! }, context);
    const isInside =
      rowIndexOf(cursor, context) >= 0 && ranges.some((range) => hasCell(range, cursor, idField));
    return { cursor: isInside ? cursor : anchor, anchor, head, ranges: ranges.slice(0, count) };
  }
  return undefined;
}

/** Selects the cells that a command has written. Some of their rows may be new, and not drawn yet. */
export function selectWritten(
  sheet: Sheet,
  context: SheetContext,
  rows: readonly Row[],
  columnIds: readonly string[],
): Sheet {
  const { idField } = context;
  const range = { rows: spanOf(rows, idField), columnIds };
  const selection = selectionIn([range], sheet.selection.cursor, context);
  if (!selection) {
    const column = context.columnIds.indexOf(columnIds[0]!);
    const moved = goToRow(sheet, context, { id: rows[0]![idField], column, isNew: true });
    return { ...moved, selection: { ...moved.selection, ranges: [range] } };
  }
  const lastId = rows.at(-1)![idField];
  const isLastDrawn = indexOfRow(context.rows, lastId, selection.head.row, idField) >= 0;
  const head = isLastDrawn ? selection.head : { ...selection.head, rowId: lastId };
  return { ...sheet, selection: { ...selection, head } };
}
