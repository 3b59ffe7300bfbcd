// The commands that open and close the editor of the cursor's cell.
import { apply, isEditable, type Edits } from 'edittabular';
import { isPlaceholderRow } from 'storetabular';
import { isDataRow, rowAt, type Row } from '../../row';
import type { SheetColumn, SheetContext } from '../context';
import { rowIndexOf } from '../selection/ranges';
import type { Editor, Outcome, Sheet } from '../state';
import { currentRow } from './current-rows';
import { repeatValue } from './fill';
import { canEditKey } from './keys';
import { writeCells } from './write-cells';

interface Cell {
  row: Row;
  column: SheetColumn;
}

export const canEditCell = (sheet: Sheet, { row, column }: Cell): boolean =>
  column.keyRules ? canEditKey(sheet, column, row) : isEditable({ column })(row);

function cursorCell({ selection: { cursor } }: Sheet, context: SheetContext): Cell | undefined {
  const row = rowAt(context.rows, rowIndexOf(cursor, context));
  const column = context.columns[context.columnIds.indexOf(cursor.columnId)];
  return row && isDataRow(row) && column?.model ? { row, column } : undefined;
}

/** The cursor's cell, if the user may edit it now. */
export function editableCell(sheet: Sheet, context: SheetContext): Cell | undefined {
  const cell = cursorCell(sheet, context);
  if (!cell || sheet.isMuted || !canEditCell(sheet, cell)) return undefined;
  // A transform may have added the row, and there is then nothing to write to.
  const isStored =
    !context.props.transforms?.length || currentRow(cell.row[context.idField], sheet, context);
  return isStored ? cell : undefined;
}

function editsFor(value: unknown, { row, column }: Cell, { idField }: SheetContext): Edits<Row> {
  const id = row[idField];
  const property = String(column.property);
  const refuse = (text: string, message: string): Edits<Row> => ({
    changes: [],
    refused: [{ rowIndex: 0, columnIndex: 0, id, property, text, message }],
  });
  if (Object.is(value, row[property])) return { changes: [], refused: [] };
  // A key is checked and written as a pasted one is.
  if (column.keyRules) return refuse(String(value ?? ''), '');
  const problem = column.problemOf?.(value, row);
  if (problem?.severity === 'error') return refuse('', problem.message);
  return { changes: [{ type: 'update', id, values: { [property]: value } }], refused: [] };
}

export type Opening = Pick<Editor, 'initialText' | 'isAppending'>;

/** Opens the editor. With `initialText`, that takes the place of the cell's text. */
export function startEdit(
  sheet: Sheet,
  context: SheetContext,
  { initialText, isAppending }: Opening,
): Outcome {
  const cell = editableCell(sheet, context);
  if (!cell) return { sheet };
  const { cursor } = sheet.selection;
  const place = { ...cursor, row: rowIndexOf(cursor, context), isAway: false };
  const row = context.table.getRow(cursor.rowId);
  const editor = { initialText, isAppending, arrowsCommit: initialText !== undefined, row };
  return {
    sheet: { ...sheet, editor, selection: { ...sheet.selection, cursor: place } },
    reveal: place,
  };
}

/** Text that is typed on a placeholder is refused to its end, or the loaded row would get the rest of it. */
export function typeOutsideEditor(sheet: Sheet, context: SheetContext): Outcome {
  const row = rowAt(context.rows, rowIndexOf(sheet.selection.cursor, context));
  if (!isPlaceholderRow(row)) return { sheet };
  return { sheet: { ...sheet, isMuted: true, notice: { message: context.labels.stillLoading } } };
}

export const updateEditor = (
  sheet: Sheet,
  _context: SheetContext,
  { changed }: { changed: Partial<Editor> },
): Outcome => ({
  sheet: sheet.editor ? { ...sheet, editor: { ...sheet.editor, ...changed } } : sheet,
});

export const cancelEdit = (sheet: Sheet): Outcome => ({ sheet: { ...sheet, editor: undefined } });

/** Closes the editor, and gives its value to the cell or to all selected cells. */
export function commitEdit(
  sheet: Sheet,
  context: SheetContext,
  { value }: { value: unknown },
): Outcome {
  const cell = editableCell(sheet, context);
  if (!sheet.editor) return { sheet };
  if (!cell)
    return {
      sheet: { ...sheet, editor: undefined, notice: { message: context.labels.cellLocked } },
    };

  let edits = editsFor(value, cell, context);
  if (sheet.editor.fillsSelection && edits.refused.length === 0) {
    const [edited] = apply({ changes: edits.changes, idField: context.idField })([cell.row]);
    edits = repeatValue(edited!, cell.column, sheet, context);
  }
  if (edits.changes.length + edits.refused.length === 0) return cancelEdit(sheet);
  const outcome = writeCells(sheet, context, edits);
  return { ...outcome, sheet: { ...outcome.sheet, editor: undefined } };
}

/** Flips the cursor's cell, which is a boolean. */
export function toggleCell(sheet: Sheet, context: SheetContext): Outcome {
  const cell = editableCell(sheet, context);
  if (!cell) return { sheet };
  const value = cell.column.model!.value(cell.row) !== true;
  return writeCells(sheet, context, editsFor(value, cell, context));
}

/** Gives every selected cell the value of the cursor's. */
export function fillSelection(sheet: Sheet, context: SheetContext): Outcome {
  const cell = cursorCell(sheet, context);
  if (!cell) return { sheet };
  return writeCells(sheet, context, repeatValue(cell.row, cell.column, sheet, context));
}
