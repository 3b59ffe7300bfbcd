// Keeps the selection on its records when the table changes.
import { isPlaceholderRow } from 'storetabular';
import { rowAt } from '../../row';
import type { SheetContext } from '../context';
import { currentRow } from '../editing/current-rows';
import { hasSameOrder, isSameQuery } from '../query';
import { NOTHING_HELD, type Outcome, type Position, type Sheet } from '../state';
import { HEADER_ROW, within } from './moves';
import { indexAmongNeighbors } from './neighbors';
import { boundsOf, positionAt, rowIndexOf } from './ranges';
import { selectionAt, selectionIn } from './select';
import { stepToUncover } from './uncover';

/** A row that moves further than about a screen is out of the user's sight. */
const MAX_FOLLOWED = 30;

/** The same cell at its new place. If its row or its column is gone, the cell that has taken that place. */
function follow(position: Position, sheet: Sheet, context: SheetContext): Position {
  const { rows, columnIds, idField } = context;
  const { rowId, columnId, row: from, isAway } = position;
  const column = columnIds.includes(columnId) ? columnIds.indexOf(columnId) : position.column;
  const at = (row: number): Position =>
    positionAt(within({ row, column }, boundsOf(context)), context);
  if (from < 0) return at(from);

  const to = rowIndexOf(position, context);
  if (to >= 0 && !isAway && Math.abs(to - from) <= MAX_FOLLOWED) return at(to);
  const gap = indexAmongNeighbors({
    before: sheet.rows,
    after: rows,
    idField,
    id: rowId,
    from,
    to,
  });
  if (to < 0) return at(gap);
  if (Math.abs(to - gap) <= MAX_FOLLOWED) return at(to);
  return { ...at(to), row: gap > to ? gap + 1 : gap, isAway: true };
}

function followSelection(sheet: Sheet, context: SheetContext): Sheet {
  const { selection, editor } = sheet;
  const cursor = follow(selection.cursor, sheet, context);
  const hasLoaded = isPlaceholderRow(rowAt(sheet.rows, selection.cursor.row));
  const isOnSameCell =
    (cursor.rowId === selection.cursor.rowId || hasLoaded) &&
    cursor.columnId === selection.cursor.columnId &&
    cursor.row < 0 === selection.cursor.row < 0;

  if (isOnSameCell) {
    const followCorner = (corner: Position): Position =>
      corner === selection.cursor ? cursor : follow(corner, sheet, context);
    const anchor = followCorner(selection.anchor);
    const head = followCorner(selection.head);
    return { ...sheet, selection: { ...selection, cursor, anchor, head } };
  }
  const rest = selectionIn(selection.ranges, cursor, context) ?? selectionAt(cursor, context);
  const moved = { ...sheet, selection: rest, editor: undefined };
  if (!editor && selection.tabStart === undefined) return moved;
  // The user is in the middle of typing into this row.
  const { draftLost, cellLocked, rowGone } = context.labels;
  const isColumnGone = cursor.rowId === selection.cursor.rowId;
  const message = isColumnGone ? cellLocked : editor ? draftLost : rowGone;
  return { ...moved, isMuted: true, notice: { message } };
}

/** Takes the cursor to the row that it is waiting for, or asks the table for the next step toward that. */
function followTarget(sheet: Sheet, context: SheetContext): Outcome {
  const { table } = context;
  const { target, ...selection } = sheet.selection;
  const row = rowIndexOf(selection.cursor, context);
  if (table.isStale || (row < 0 && !table.isSettled && !table.isLoading)) return { sheet };

  if (row >= 0) {
    const arrive = (position: Position): Position =>
      position.rowId === selection.cursor.rowId ? { ...position, row, isAway: false } : position;
    const cursor = arrive(selection.cursor);
    const corners = { anchor: arrive(selection.anchor), head: arrive(selection.head) };
    const arrived = { ...sheet, selection: { ...selection, ...corners, cursor } };
    return { sheet: followSelection(arrived, context), reveal: cursor };
  }
  // The owner may add the row with a later render.
  if (sheet.rows === context.rows && !currentRow(selection.cursor.rowId, sheet, context))
    return { sheet };

  const request = stepToUncover(selection.cursor.rowId, target!.isNew, context);
  const lastRequest = JSON.stringify(request, (_, value) =>
    typeof value === 'bigint' ? `${value}` : value,
  );
  // An owner that controls the state may have refused it.
  if (!request || lastRequest === target!.lastRequest)
    return { sheet: followSelection({ ...sheet, selection }, context) };
  const waiting = { ...selection, target: { ...target!, lastRequest } };
  return { ...request, sheet: { ...sheet, selection: waiting } };
}

/** Another search, sort or page starts at its top. */
function restart(sheet: Sheet, context: SheetContext): Outcome {
  const { cursor, isOnStaleRow } = sheet.selection;
  const { column } = follow({ ...cursor, row: HEADER_ROW }, sheet, context);
  // What the user is about to type for a row from before must not go into the first one.
  const row = isOnStaleRow ? HEADER_ROW : Math.min(0, cursor.row);
  const selection = selectionAt(
    positionAt(within({ row, column }, boundsOf(context)), context),
    context,
  );
  const isMuted = sheet.isMuted || isOnStaleRow;
  return { sheet: { ...sheet, selection, isMuted, filling: undefined }, reveal: 'top' };
}

function followChanges(sheet: Sheet, context: SheetContext): Outcome {
  const { state, isStale } = context.table;
  if (sheet.selection.target) return followTarget(sheet, context);
  if (!isStale && sheet.query && !isSameQuery(sheet.query, state)) {
    if (!sheet.editor) return restart(sheet, context);
    const followed = followSelection(sheet, context);
    return { sheet: followed, reveal: followed.selection.cursor };
  }
  const { cursor } = sheet.selection;
  const isAwaited =
    (isStale || sheet.rows === context.rows) && cursor.row >= 0 && rowIndexOf(cursor, context) < 0;
  // A row that has just got another id is drawn with it later.
  if (isAwaited && (sheet.rows === context.rows || currentRow(cursor.rowId, sheet, context)))
    return { sheet };
  return { sheet: followSelection(sheet, context) };
}

/** To run each time that the table has been drawn. */
export function followTable(sheet: Sheet, context: SheetContext): Outcome {
  const { state, isStale } = context.table;
  // The rows move once more without their stand-ins, and are followed then.
  if (sheet.held.query && !hasSameOrder(sheet.held.query, state))
    return { sheet: { ...sheet, held: NOTHING_HELD } };

  const outcome = followChanges(sheet, context);
  const { selection } = outcome.sheet;
  return {
    ...outcome,
    sheet: {
      ...outcome.sheet,
      rows: context.rows,
      query: isStale ? sheet.query : state,
      selection: isStale ? selection : { ...selection, isOnStaleRow: false },
    },
  };
}
