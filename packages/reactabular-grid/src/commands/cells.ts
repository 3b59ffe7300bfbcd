import { clear, copy, fill, paste, type CellRange } from 'edittabular';
import type { Controller } from '../controller';
import { idOfChange } from '../data/save';
import { rowMaker } from './rows';
import { applyEdits, attempt, cellOptions, offsetOf, shifted } from './run';

/** The selection among the rows of all pages, where a paste may go on. */
const selected = ({ cursor: { range }, view }: Controller): CellRange | undefined =>
  range && shifted(range, offsetOf(view));

export function clearCells(grid: Controller): void {
  const { view } = grid;
  const range = selected(grid);
  if (range && view.isEditable)
    attempt(grid, () =>
      applyEdits(grid, clear({ ...cellOptions(view), range })(view.table.allRows)),
    );
}

/** Past this length, the HTML form would be too big for a clipboard. */
const MAX_HTML_TEXT = 2_000_000;

/** The selection, by the clipboard's names for its formats. */
export function copyCells(grid: Controller): Record<string, string> | undefined {
  const { view } = grid;
  const range = selected(grid);
  const copied =
    range && attempt(grid, () => copy({ ...cellOptions(view), range })(view.table.allRows));
  return (
    copied && {
      'text/plain': copied.text,
      ...(copied.text.length < MAX_HTML_TEXT && { 'text/html': copied.html }),
    }
  );
}

export function pasteText(grid: Controller, text: string): void {
  const { view, cursor } = grid;
  const { allRows, hasNext, isComplete } = view.table;
  const range = selected(grid);
  if (!range || !view.isEditable) return;
  const last = allRows.at(-1);
  // A server may have rows past the last that is loaded.
  const createRow = view.canInsert && (isComplete || !hasNext) ? rowMaker(grid, last) : undefined;

  attempt(grid, () => {
    const result = paste({ ...cellOptions(view), range, text, createRow })(allRows);
    applyEdits(grid, result, last);
    cursor.selectRange(shifted(result.range, -offsetOf(view)));
  });
}

export function fillRange(grid: Controller, source: CellRange, range: CellRange): void {
  const { view, cursor } = grid;
  const offset = offsetOf(view);
  const options = {
    ...cellOptions(view),
    source: shifted(source, offset),
    range: shifted(range, offset),
  };
  attempt(grid, () => applyEdits(grid, fill(options)(view.table.allRows)));
  cursor.selectRange(range);
}

/** Repeats the selection's first row, or in a single row takes the one above. */
export function fillDown(grid: Controller): void {
  const { range } = grid.cursor;
  const top = range && (range.top === range.bottom ? range.top - 1 : range.top);
  if (range && top! >= 0) fillRange(grid, { ...range, top: top!, bottom: top! }, range);
}

/** Undoes or redoes, and takes the cursor to what has changed. */
export function travel(grid: Controller, direction: 'undo' | 'redo'): void {
  const { cursor, view } = grid;
  const change = attempt(grid, () => grid.edits.travel(direction))?.changes.at(
    direction === 'undo' ? -1 : 0,
  );
  if (!change || change.type === 'remove') return;
  const column =
    change.type === 'update'
      ? view.columns.findIndex(({ property }) => String(property) in change.values)
      : -1;
  cursor.expect(idOfChange(change, view.idField), column < 0 ? cursor.state.at.column : column);
}
