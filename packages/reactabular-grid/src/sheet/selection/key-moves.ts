// The commands of the keys that move the cursor.
import type { SheetContext } from '../context';
import type { Outcome, Position, Sheet } from '../state';
import { placeAfter, placeBeside, within, type Place, type Viewport } from './moves';
import { boundsOf, positionAt, rowIndexOf } from './ranges';
import { withActiveRange, withCursor } from './select';

/** Where a move starts. Up and down go on from the gap that a row has left, and sideways stays on the row. */
function originOf(position: Position, verticalStep: number, context: SheetContext): Place {
  const { row, column, isAway } = position;
  if (!isAway) return position;
  if (verticalStep === 0) return { row: rowIndexOf(position, context), column };
  return { row: verticalStep > 0 ? row - 1 : row, column };
}

/** A move within a row stays on its record, even if that has got an id that is not drawn yet. */
function step(sheet: Sheet, context: SheetContext, from: Place, to: Place): Outcome {
  const { cursor: last, target } = sheet.selection;
  const isSameRow = to.row === from.row && !last.isAway;
  const cursor = { ...positionAt(to, context), ...(isSameRow && { rowId: last.rowId }) };
  const moved = withCursor(sheet, cursor, context);
  const selection = { ...moved.selection, target: isSameRow ? target : undefined };
  return { sheet: { ...moved, selection }, focus: true, reveal: cursor };
}

const VERTICAL_STEPS: Record<string, number> = {
  ArrowUp: -1,
  PageUp: -1,
  ArrowDown: 1,
  PageDown: 1,
};

export interface KeyMove extends Viewport {
  /** An arrow, Home, End, PageUp or PageDown. */
  key: string;
  /** To the edge. */
  isJump?: boolean;
  /** Moves the corner of the selection, and not the cursor. */
  isExtending?: boolean;
}

export function moveByKey(sheet: Sheet, context: SheetContext, move: KeyMove): Outcome {
  const { key, isJump = false, isExtending, page, isRtl } = move;
  const { cursor, anchor, head } = sheet.selection;
  const bounds = { ...boundsOf(context), page, isRtl };
  const from = isExtending ? head : originOf(cursor, VERTICAL_STEPS[key] ?? 0, context);
  const to = placeAfter(key, isJump, from, bounds);
  if (!to) return { sheet };
  if (!isExtending) return step(sheet, context, from, to);

  const column = Math.max(to.column, Math.min(cursor.column, context.firstColumn));
  const extended = withActiveRange(sheet, context, anchor, { ...to, column });
  return { sheet: extended, reveal: extended.selection.head };
}

/** Tab: the next cell in reading order. Past the last one, nothing happens. */
export function moveToNextCell(
  sheet: Sheet,
  context: SheetContext,
  { direction }: { direction: 1 | -1 },
): Outcome {
  const { cursor, tabStart = cursor.columnId } = sheet.selection;
  const from = originOf(cursor, 0, context);
  const to = placeBeside(from, direction, boundsOf(context));
  if (!to) return { sheet };
  const moved = step(sheet, context, from, to);
  const isInRun = to.row === from.row && cursor.column >= context.firstColumn;
  const selection = { ...moved.sheet.selection, tabStart: isInRun ? tabStart : undefined };
  return { ...moved, sheet: { ...moved.sheet, selection } };
}

/** Enter: the next row, in the column where a run of Tabs began. */
export function moveToNextRow(
  sheet: Sheet,
  context: SheetContext,
  { direction }: { direction: 1 | -1 },
): Outcome {
  const { cursor, tabStart } = sheet.selection;
  const from = originOf(cursor, direction, context);
  const start = direction > 0 ? context.columnIds.indexOf(tabStart ?? '') : -1;
  const to = { row: Math.max(0, from.row + direction), column: start < 0 ? from.column : start };
  return step(sheet, context, from, within(to, boundsOf(context)));
}
