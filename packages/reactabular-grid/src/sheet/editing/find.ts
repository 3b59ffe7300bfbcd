// Find and replace.
import { find, replace, type FindOptions } from 'edittabular';
import { formatCount, isDataRow, rowAt, type Row } from '../../row';
import type { SheetContext } from '../context';
import { followTable } from '../selection/follow-table';
import { rowIndexOf } from '../selection/ranges';
import { goToRow, moveTo } from '../selection/select';
import { dataRowsIn, type Cells } from '../selection/selected-cells';
import type { Outcome, Sheet } from '../state';
import { cellOptions, joinEdits, writeCells } from './write-cells';

export interface Search extends Pick<
  FindOptions<Row>,
  'text' | 'regex' | 'matchCase' | 'wholeCell'
> {
  /** Limits it to the cells that were selected once. Only the ids of their rows and columns matter. */
  scope?: readonly Cells[];
}

/** Rows are searched this many at a time, so that a near match among a million is found at once. */
const CHUNK = 2000;

/** The blocks of cells to search among some rows. */
function searchedCells(
  { scope }: Search,
  context: SheetContext,
): (rows: readonly Row[]) => Cells[] {
  const { idField, firstColumn } = context;
  const columns = context.columns.slice(firstColumn);
  if (!scope) return (rows) => [{ rows: dataRowsIn(rows), columns }];
  const blocks = scope.map((block) => ({
    ids: new Set(block.rows.map((row) => row[idField])),
    columns: columns.filter(({ id }) => block.columns.some((column) => column.id === id)),
  }));
  return (rows) =>
    blocks.map(({ ids, columns }) => ({
      rows: rows.filter((row) => ids.has(row[idField])),
      columns,
    }));
}

interface Match {
  row: Row;
  index: number;
  column: number;
}

/** The matches from a row on, in reading order. */
function* matchesIn(
  rows: readonly Row[],
  start: number,
  search: Search,
  context: SheetContext,
): Generator<Match> {
  const cellsIn = searchedCells(search, context);
  for (let top = start; top < rows.length; top += CHUNK) {
    const chunk = rows.slice(top, top + CHUNK);
    const indexes = new Map(chunk.map((row, at) => [row, top + at]));
    const matches = cellsIn(chunk).flatMap((cells) =>
      find({ ...cellOptions(cells.columns, context), ...search })(cells.rows).map((match) => {
        const row = cells.rows[match.rowIndex]!;
        const column = context.columns.indexOf(cells.columns[match.columnIndex]!);
        return { row, index: indexes.get(row)!, column };
      }),
    );
    yield* matches.sort((a, b) => a.index - b.index || a.column - b.column);
  }
}

/** Where the cursor is in the table's `allRows`, which leave out the placeholders. */
function cursorIndexOf({ selection: { cursor } }: Sheet, context: SheetContext): number {
  const { table, idField, isWindowed } = context;
  if (cursor.row < 0) return -1;
  if (isWindowed) return table.allRows.findIndex((row) => row[idField] === cursor.rowId);
  return Math.max(0, rowIndexOf(cursor, context)) + table.offset;
}

/** After the cursor, then in closed groups and branches, and then from the top. */
function nextMatch(sheet: Sheet, search: Search, context: SheetContext): Match | undefined {
  const { table, idField } = context;
  const { allRows, foundRows } = table;
  const { cursor } = sheet.selection;
  const here = cursorIndexOf(sheet, context);
  for (const match of matchesIn(allRows, Math.max(0, here), search, context))
    if (match.index > here || match.column > cursor.column) return match;

  const shown = new Set(allRows === foundRows ? [] : allRows.map((row) => row[idField]));
  const hidden = allRows === foundRows ? [] : foundRows.filter((row) => !shown.has(row[idField]));
  for (const match of matchesIn(hidden, 0, search, context)) return { ...match, index: -1 };
  for (const match of matchesIn(allRows, 0, search, context)) return match;
  return undefined;
}

/** Answers a bad regular expression in the find panel, and not with a notice. */
function withPattern(sheet: Sheet, context: SheetContext, command: () => Outcome): Outcome {
  try {
    return command();
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { sheet, message: context.labels.badPattern };
  }
}

export function findNext(
  sheet: Sheet,
  context: SheetContext,
  { search }: { search: Search },
): Outcome {
  return withPattern(sheet, context, () => {
    const { table, rows, idField, labels } = context;
    const match = nextMatch(sheet, search, context);
    if (!match) return { sheet, message: labels.notFound };
    const { column, index } = match;
    const row = context.isWindowed ? rows.indexOf(match.row) : index - table.offset;
    if (row >= 0 && row < rows.length)
      return moveTo(sheet, context, { place: { row, column }, focus: false });
    return followTable(goToRow(sheet, context, { id: match.row[idField], column }), context);
  });
}

export interface Replacement {
  search: Search;
  replacement: string;
}

function replaceIn(
  blocks: readonly Cells[],
  { search, replacement }: Replacement,
  sheet: Sheet,
  context: SheetContext,
): Outcome {
  const { labels, locale } = context;
  const edits = joinEdits(
    blocks.map(({ rows, columns }) =>
      replace({ ...cellOptions(columns, context), ...search, replacement })(rows),
    ),
  );
  const count = edits.changes.reduce(
    (sum, change) => sum + (change.type === 'update' ? Object.keys(change.values).length : 0),
    0,
  );
  const message = labels.replaced(formatCount(count, locale), count);
  return { ...writeCells(sheet, context, edits), message };
}

/** Replaces in all matching rows, on other pages and in closed groups too. */
export const replaceAll = (sheet: Sheet, context: SheetContext, options: Replacement): Outcome =>
  withPattern(sheet, context, () =>
    replaceIn(
      searchedCells(options.search, context)(context.table.foundRows),
      options,
      sheet,
      context,
    ),
  );

/** Replaces in the cursor's cell, and goes to the next match. */
export function replaceNext(sheet: Sheet, context: SheetContext, options: Replacement): Outcome {
  return withPattern(sheet, context, () => {
    const { cursor } = sheet.selection;
    const row = rowAt(context.rows, rowIndexOf(cursor, context));
    const blocks = searchedCells(
      options.search,
      context,
    )(row && isDataRow(row) ? [row] : []).map(({ rows, columns }) => ({
      rows,
      columns: columns.filter((one) => one === context.columns[cursor.column]),
    }));
    const replaced = replaceIn(blocks, options, sheet, context);
    return { ...replaced, message: undefined, ...findNext(replaced.sheet, context, options) };
  });
}
