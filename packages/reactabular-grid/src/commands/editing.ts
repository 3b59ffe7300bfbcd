import { isEditable } from 'edittabular';
import type { Controller } from '../controller';
import { CONTROLS } from '../cells/selectors';
import { rowAt } from '../row';
import { applyEdits, attempt, offsetOf } from './run';

function cellAt({ cursor, view }: Controller) {
  const { at, id } = cursor.state;
  const row = rowAt(view.table.view, at.row);
  const column = view.columns[at.column];
  // Until the cursor has followed its record, another may be in its place.
  return row && row[view.idField] === id && column && isEditable({ column })(row)
    ? { row, column, property: String(column.property), at }
    : undefined;
}

/** Gives the cursor's cell a value, unless the column refuses it. */
export function setValue(grid: Controller, value: unknown): void {
  const cell = cellAt(grid);
  if (!cell || Object.is(value, cell.row[cell.property])) return;
  const { row, column, property, at } = cell;
  const id = row[grid.view.idField];
  const problem = column.problemOf?.(value, row);
  const place = { rowIndex: offsetOf(grid.view) + at.row, columnIndex: at.column };
  attempt(grid, () =>
    applyEdits(
      grid,
      problem?.severity === 'error'
        ? { changes: [], refused: [{ ...place, id, property, text: '', message: problem.message }] }
        : { changes: [{ type: 'update', id, values: { [property]: value } }], refused: [] },
    ),
  );
}

/** Opens the editor, or flips a boolean. It says whether the cell can be edited. */
export function startEdit(grid: Controller, initialText?: string): boolean {
  const cell = cellAt(grid);
  if (!cell || grid.cursor.isMuted) return false;
  const { row, column, at } = cell;
  if (column.type === 'boolean' && !column.editor)
    setValue(grid, column.model!.value(row) !== true);
  else {
    grid.cursor.reveal(at);
    grid.cursor.set({ editing: { initialText }, from: at, to: at });
    // The first rows of the new result may not include this one, and its editor would go with it.
    if (grid.view.table.isStale) grid.findAllRows();
  }
  return true;
}

/** Closes the editor. The cell gets the focus back, unless that is on its way elsewhere. */
export const endEdit = ({ cursor }: Controller): void => cursor.set({ editing: undefined });

/** For a press outside the open editor, which commits as it loses the focus. It says whether the edit has ended. */
export function leaveEdit(grid: Controller): boolean {
  const { cursor, view, frame } = grid;
  if (!cursor.state.editing) return true;
  const field = frame.current!.querySelector<HTMLElement>(`[data-editing] :is(${CONTROLS})`);
  (frame.current!.querySelector<HTMLElement>('[data-editing] :focus') ?? field)?.blur();
  const isRefused =
    cursor.state.editing !== undefined &&
    !view.columns[cursor.state.at.column]?.editor &&
    field !== null;
  if (isRefused) field.focus();
  else endEdit(grid);
  return !isRefused;
}

/** Works the control that a cell draws, such as a checkbox, a link or a filter. */
export function activate(grid: Controller, cell: HTMLElement): boolean {
  const control = [...cell.querySelectorAll<HTMLElement>(CONTROLS)].find(
    (one) => !one.matches('.grid-catcher'),
  );
  if (!control) return cellAt(grid)?.column.type === 'boolean' && startEdit(grid);
  if (control.matches('a, button, [role=button], [type=checkbox]')) control.click();
  else control.focus();
  return true;
}
