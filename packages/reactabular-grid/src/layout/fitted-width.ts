import type { PreparedColumn } from '../columns/prepare-columns';
import type { Controller } from '../controller';
import { isDataRow, rowAt, type Row } from '../row';
import { currentRows } from '../sheet/editing/current-rows';
import { CELL_PADDING, fitOf } from './column-fitter';
import { indentOf, outlineColumnOf } from './geometry';
import { sampleOf, textsOf } from './sample-texts';

function drawnRows({ frame, view }: Controller): Row[] {
  const lines = frame.current!.querySelectorAll<HTMLElement>('[data-virtual-index]');
  const rows = Array.from(lines, (line) => rowAt(view.rows, Number(line.dataset.virtualIndex)));
  return rows.filter((row) => row !== undefined).filter(isDataRow);
}

/** The width that shows a column's header, its total, its cells on the screen and a sample of the others. */
export function fittedWidth(grid: Controller, column: PreparedColumn): number {
  const { view, sheet, frame, frameWatcher } = grid;
  const { ruler, room, needed } = frameWatcher.state;
  const index = view.columns.findIndex(({ id }) => id === column.id);
  const sample = { ...sampleOf(currentRows(sheet.state, view), 1), first: drawnRows(grid) };
  const { full } = fitOf(column, textsOf(column, sample), ruler);
  const indent =
    index === outlineColumnOf(view.columns) ? indentOf(view.table.state, view.props) : 0;

  const footer = frame.current!.querySelector(`tfoot [data-column-index="${index}"]`);
  const lines = Array.from(footer?.childNodes ?? [], ({ textContent }) => textContent ?? '');
  const total = Math.max(0, ...lines.map((text) => ruler(text, true))) + CELL_PADDING;
  const width = Math.max(full + indent, total, needed.get(column.id) ?? 0);
  return Math.ceil(Math.min(room || Infinity, width));
}
