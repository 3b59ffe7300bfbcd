import {
  withSamples,
  type CellOptions,
  type CellRange,
  type Change,
  type Edits,
  type Refusal,
} from 'edittabular';
import { formatCount, type Row } from '../../row';
import type { SheetColumn, SheetContext } from '../context';
import type { Cells } from '../selection/selected-cells';
import type { Notice, Outcome, Sheet } from '../state';
import { commit } from './commit';
import { withKeyChanges } from './keys';
import { cellNameOf, dismiss, MAX_LISTED, rowNumberOf } from './notices';
import { withProblems } from './problems';
import { renameRows } from './rename-rows';

/** This many refused cells are marked. */
const MAX_MARKED = 2000;
/** A longer text is cut short in a notice. */
const MAX_QUOTED = 60;

/** The columns, each knowing what kind of value an empty cell of it takes. */
export const sampled = (
  columns: readonly SheetColumn[],
  { props, table }: SheetContext,
): SheetColumn[] => withSamples({ columns })(props.rows ?? table.foundRows);

/** For edittabular's functions of cells. */
export const cellOptions = (
  columns: readonly SheetColumn[],
  context: SheetContext,
): CellOptions<Row> => ({
  columns: sampled(columns, context),
  locale: context.locale,
  timeZone: context.timeZone,
  idField: context.idField,
  i18n: context.labels.editors,
});

/** All of some cells, as edittabular's range. */
export const rangeOver = ({ rows, columns }: Cells): CellRange => ({
  top: 0,
  left: 0,
  bottom: rows.length - 1,
  right: columns.length - 1,
});

export const joinEdits = (parts: readonly Edits<Row>[]): Edits<Row> => ({
  changes: parts.flatMap(({ changes }) => changes),
  refused: parts.flatMap(({ refused }) => refused),
});

function refusalNotice(
  refused: readonly Refusal[],
  rowCount: number,
  context: SheetContext,
): Notice {
  const { labels, locale, table, rowsBefore } = context;
  const lines = refused.slice(0, MAX_LISTED).map(({ id, property, rowIndex, message, text }) => {
    const pastEnd = rowIndex - rowCount;
    const number =
      pastEnd >= 0
        ? rowsBefore - table.offset + table.allRows.length + pastEnd + 1
        : rowNumberOf(id, context);
    const short = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
    const quote = text === '' ? '' : ` ${labels.refusedText(short)}`;
    return `${cellNameOf(number, property, context)}: ${message}${quote}`;
  });
  return { message: labels.refused(formatCount(refused.length, locale), refused.length), lines };
}

/** A grouped column may be computed from any other, so any update may move a row. */
const changesGroup = (
  id: unknown,
  changes: readonly Change<Row>[],
  { table }: SheetContext,
): boolean =>
  table.state.groupBy.length > 0 &&
  changes.some((change) => change.type === 'update' && change.id === id);

export interface WriteOptions {
  /** The row that new ones stay beside. */
  neighbor?: Row;
  /** How many rows the edits were made for. A refusal past them is in a row that is not there yet. */
  rowCount?: number;
}

/** Makes the edits as one step, and shows what was refused and why. */
export function writeCells(
  given: Sheet,
  context: SheetContext,
  edits: Edits<Row>,
  { neighbor, rowCount = Infinity }: WriteOptions = {},
): Outcome {
  const { changes, refused, ids } = withKeyChanges(given, context, edits);
  const renamed = renameRows(dismiss(given, context, { kind: 'notice' }).sheet, context, ids);
  const outcome = commit(renamed, context, changes, neighbor);
  let { sheet } = outcome;

  if (ids.size > 0) {
    const keys = [...ids.values()].map((id) => [id, 'final'] as const);
    // A row that a server has is replaced by removing it.
    const added = context.canRemove ? new Map([...sheet.added, ...keys]) : sheet.added;
    sheet = { ...sheet, added };
  }
  // The next value that the user types is for the same record, so the cursor goes with it.
  const { rowId } = sheet.selection.cursor;
  if (rowId !== given.selection.cursor.rowId || changesGroup(rowId, changes, context))
    sheet = {
      ...sheet,
      selection: { ...sheet.selection, target: sheet.selection.target ?? { isNew: false } },
    };
  if (refused.length > 0) {
    const cells = refused
      .slice(0, MAX_MARKED)
      .map(({ id, property = '', message }) => ({ id: ids.get(id) ?? id, property, message }));
    const problems = withProblems(sheet.problems, cells, true);
    sheet = { ...sheet, problems, notice: refusalNotice(refused, rowCount, context) };
  }
  return { ...outcome, sheet };
}
