import { CONTROLS } from '../cells/selectors';
import type { Controller } from '../controller';
import { editableCell, type Opening } from '../sheet/editing/editor';

/** Opens the editor, or flips a boolean. It says whether the cell can be edited. */
export function openEditor({ sheet, view, run }: Controller, opening: Opening = {}): boolean {
  const column =
    editableCell(sheet.state, view) && view.columns[sheet.state.selection.cursor.column];
  if (!column) return false;
  const isToggle = column.type === 'boolean' && !column.editor && opening.initialText === undefined;
  run(isToggle ? { type: 'toggleCell' } : { type: 'startEdit', ...opening });
  return true;
}

/** Takes the focus from the open editor, which makes it commit. It says whether the edit has ended. */
export function leaveEdit({ sheet, view, frame, run }: Controller): boolean {
  if (!sheet.state.editor) return true;
  const field = frame.current!.querySelector<HTMLElement>(`[data-editing] :is(${CONTROLS})`);
  (frame.current!.querySelector<HTMLElement>('[data-editing] :focus') ?? field)?.blur();
  const { editor, selection } = sheet.state;
  if (!editor) return true;

  const isRefused = !view.columns[selection.cursor.column]?.editor && field !== null;
  if (isRefused) field.focus();
  else run({ type: 'cancelEdit' });
  return !isRefused;
}

/** Works the control that a cell draws, such as a checkbox, a link or a filter. */
export function activate(grid: Controller, cell: HTMLElement): boolean {
  const control = [...cell.querySelectorAll<HTMLElement>(CONTROLS)].find(
    (one) => !one.matches('.grid-catcher'),
  );
  if (!control)
    return editableCell(grid.sheet.state, grid.view)?.column.type === 'boolean' && openEditor(grid);
  if (control.matches('a, button, [role=button], [type=checkbox]')) control.click();
  else control.focus();
  return true;
}
