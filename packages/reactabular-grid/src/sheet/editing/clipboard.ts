// Copy, clear and paste.
import { clear, copy, paste, readClipboard, type ClipboardCell } from 'edittabular';
import { isGroupRow } from 'grouptabular';
import type { Row } from '../../row';
import type { SheetColumn, SheetContext } from '../context';
import { dataColumnsOf } from '../selection/ranges';
import { selectWritten } from '../selection/select';
import {
  allTickedRowsOf,
  blocksOf,
  cellsOf,
  dataRowsIn,
  type Cells,
} from '../selection/selected-cells';
import { loadedRowsFrom } from '../selection/unloaded-rows';
import type { Outcome, Range, Sheet } from '../state';
import { rowMaker } from './new-rows';
import { cellOptions, joinEdits, rangeOver, writeCells } from './write-cells';

type Block = ClipboardCell[][];

/** Past this length, the HTML form would be too big for a clipboard. */
const MAX_HTML_TEXT = 2_000_000;

export interface CopyOptions {
  /** Adds a first line with the names of the columns. */
  headers?: boolean;
  /** It is for a cut, which clears the selected cells, and so copies those and not the ticked rows. */
  isCut?: boolean;
}

/** Puts the ticked rows, or else the selected cells, in the outcome's `clipboard`. */
export function copyCells(
  sheet: Sheet,
  context: SheetContext,
  { headers, isCut }: CopyOptions,
): Outcome {
  const ticked = isCut ? undefined : allTickedRowsOf(sheet.selection, context);
  const [cells, other] = ticked
    ? [{ rows: ticked, columns: context.columns.slice(context.firstColumn) }]
    : blocksOf(sheet.selection.ranges, context);
  if (!cells) return { sheet };
  if (other) return { sheet: { ...sheet, notice: { message: context.labels.cannotCopy } } };

  const named = cells.columns.map((column) => ({ ...column, header: { label: column.name } }));
  const options = { ...cellOptions(named, context), range: rangeOver(cells), headers };
  const copied = copy(options)(cells.rows);
  const html = copied.text.length < MAX_HTML_TEXT && { 'text/html': copied.html };
  return { sheet, clipboard: { 'text/plain': copied.text, ...html } };
}

export function clearCells(
  sheet: Sheet,
  context: SheetContext,
  { ranges = sheet.selection.ranges }: { ranges?: readonly Range[] },
): Outcome {
  const edits = blocksOf(ranges, context).map((cells) =>
    clear({ ...cellOptions(cells.columns, context), range: rangeOver(cells) })(cells.rows),
  );
  return writeCells(sheet, context, joinEdits(edits));
}

/** The next data rows after one, on later pages too. */
function rowsAfter(last: Row, count: number, context: SheetContext): Row[] {
  const { rows, table, idField } = context;
  if (count <= 0) return [];
  const start = rows.indexOf(last) + 1;
  if (context.isWindowed) return dataRowsIn(loadedRowsFrom(rows, start)).slice(0, count);
  const near = dataRowsIn(rows.slice(start, start + count));
  if (start > 0 && near.length === count) return near;
  const index = table.allRows.findIndex((row) => row[idField] === last[idField]);
  return index < 0 ? [] : dataRowsIn(table.allRows.slice(index + 1)).slice(0, count);
}

/** The selected cells, and as many of the next rows and columns as a larger block needs. */
function cellsUnder(
  block: Block,
  range: Range,
  context: SheetContext,
): Cells & { selected: Cells } {
  const indexes = dataColumnsOf(range, context);
  const selected = cellsOf(range, context);
  const next = context.columns.slice((indexes.at(-1) ?? context.firstColumn - 1) + 1);
  const last = selected.rows.at(-1);
  const more = last ? rowsAfter(last, block.length - selected.rows.length, context) : [];
  return { rows: selected.rows.concat(more), columns: selected.columns.concat(next), selected };
}

const textOf = (cell: ClipboardCell): string => (typeof cell === 'string' ? cell : cell.text);

/** With no rows, a block starts in the cursor's column if it fits there, and else in the first that can be edited. */
function columnsOfEmptyGrid(block: Block, sheet: Sheet, context: SheetContext): SheetColumn[] {
  const { columns, firstColumn } = context;
  const latestStart = Math.max(firstColumn, columns.length - block[0]!.length);
  const { column } = sheet.selection.cursor;
  let start = column > firstColumn && column <= latestStart ? column : firstColumn;
  while (start < latestStart && columns[start]!.isReadOnly) start++;
  return columns.slice(start);
}

function pasteBlock(
  block: Block,
  cells: Cells,
  selected: Cells,
  sheet: Sheet,
  context: SheetContext,
): Outcome {
  const { table, columnIds, columns } = context;
  const isPastEnd = block.length > cells.rows.length;
  const last = isPastEnd ? table.allRows.at(-1) : undefined;
  // A server may have rows past the last that is loaded.
  const canAdd = isPastEnd && context.canInsert && (table.isComplete || !table.hasNext);
  const maker = canAdd ? rowMaker(sheet, context, last) : undefined;

  const { bottom, right } = rangeOver(selected);
  const { range, ...edits } = paste({
    ...cellOptions(cells.columns, context),
    range: { top: 0, left: 0, bottom: Math.max(0, bottom), right: Math.max(0, right) },
    text: block,
    createRow: maker?.createRow,
  })(cells.rows);

  const rows = cells.rows.concat(edits.changes.flatMap((one) => ('row' in one ? [one.row] : [])));
  const ids = cells.columns
    .slice(0, range.right + 1)
    .map((one) => columnIds[columns.indexOf(one)]!);
  const prepared = maker?.finish() ?? sheet;
  const written = rows.length > 0 ? selectWritten(prepared, context, rows, ids) : prepared;
  const neighbor = isGroupRow(last) ? undefined : last;
  return writeCells(written, context, edits, { neighbor, rowCount: cells.rows.length });
}

/**
 * Pastes into the active range, or one value into every range. A block repeats over a larger range,
 * goes on past a smaller one, and adds rows past the end.
 */
export function pasteCells(
  sheet: Sheet,
  context: SheetContext,
  clipboard: { text?: string; html?: string },
): Outcome {
  const { ranges } = sheet.selection;
  const block = readClipboard(clipboard);
  if (block.length === 0 || context.columns.length <= context.firstColumn) return { sheet };

  if (context.rows.length === 0) {
    if (context.table.isLoading || !context.table.isSettled || context.props.isLoading)
      return { sheet };
    const cells = { rows: [], columns: columnsOfEmptyGrid(block, sheet, context) };
    const hasHeaders =
      block.length > 1 && block[0]!.every((cell, at) => textOf(cell) === cells.columns[at]?.name);
    return pasteBlock(
      block.slice(hasHeaders ? 1 : 0),
      cells,
      { rows: [], columns: [] },
      sheet,
      context,
    );
  }
  if (ranges.length > 1 && block.length === 1 && block[0]!.length === 1) {
    const edits = blocksOf(ranges, context).map((cells) =>
      paste({ ...cellOptions(cells.columns, context), range: rangeOver(cells), text: block })(
        cells.rows,
      ),
    );
    return writeCells(sheet, context, joinEdits(edits));
  }
  const target = ranges.length > 0 ? cellsUnder(block, ranges.at(-1)!, context) : undefined;
  return target?.rows.length
    ? pasteBlock(block, target, target.selected, sheet, context)
    : { sheet };
}
