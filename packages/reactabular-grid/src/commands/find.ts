import { find, replace, type CellRange, type FindOptions } from 'edittabular';
import type { Controller } from '../controller';
import type { Row } from '../row';
import { applyEdits, cellOptions, offsetOf } from './run';

export type Search = Pick<FindOptions<Row>, 'text' | 'regex' | 'matchCase' | 'wholeCell'> & {
  /** Among the rows of all pages. */
  range?: CellRange;
};

/** Rows are searched this many at a time, so that a near match among a million is found at once. */
const CHUNK = 2000;

/** Goes to the next match after the cursor, round the end if need be. It says whether there is one. */
export function findNext({ view, cursor }: Controller, search: Search): boolean {
  const { table, firstColumn, columns, idField } = view;
  const { allRows } = table;
  const scope = search.range ?? {
    top: 0,
    bottom: allRows.length - 1,
    left: firstColumn,
    right: columns.length - 1,
  };
  const options = { ...cellOptions(view), ...search };
  const { at } = cursor.state;
  const here = at.row < 0 ? -1 : at.row + offsetOf(view);

  for (const [start, isPassedOver] of [
    [Math.max(here, scope.top), true],
    [scope.top, false],
  ] as const) {
    for (let top = start; top <= scope.bottom; top += CHUNK) {
      const range = { ...scope, top, bottom: Math.min(scope.bottom, top + CHUNK - 1) };
      const match = find({ ...options, range })(allRows).find(
        ({ rowIndex, columnIndex }) => !isPassedOver || rowIndex > here || columnIndex > at.column,
      );
      if (!match) continue;

      const row = match.rowIndex - offsetOf(view);
      if (row >= 0 && row < table.view.length)
        cursor.moveTo({ row, column: match.columnIndex }, { focus: false });
      else {
        cursor.expect(allRows[match.rowIndex]![idField], match.columnIndex);
        table.setPage(table.pageAt(match.rowIndex));
      }
      return true;
    }
  }
  return false;
}

/** Replaces in the range, or else in all matching rows, and gives the number of cells that changed. */
export function replaceAll(grid: Controller, search: Search, replacement: string): number {
  const { view } = grid;
  const { allRows, foundRows } = view.table;
  const result = replace({ ...cellOptions(view), ...search, replacement })(
    search.range ? allRows : foundRows,
  );
  applyEdits(grid, result);
  return result.changes.reduce(
    (count, change) => count + (change.type === 'update' ? Object.keys(change.values).length : 0),
    0,
  );
}
