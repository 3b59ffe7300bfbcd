import type { SheetContext } from './context';
import { clearCells, copyCells, pasteCells } from './editing/clipboard';
import {
  cancelEdit,
  commitEdit,
  fillSelection,
  startEdit,
  typeOutsideEditor,
  toggleCell,
  updateEditor,
} from './editing/editor';
import { dragFill, dropFill, fillDown, fillToEnd } from './editing/fill';
import { findNext, replaceAll, replaceNext } from './editing/find';
import { releaseRows } from './editing/held-rows';
import { dismiss, noticeOf, notify } from './editing/notices';
import { insertRow, removeRows } from './editing/rows';
import { redoStep, undoStep } from './editing/undo';
import { saveAccepted, saveRejected } from './saving/answers';
import { changesReceived, loadEnded, loadStarted, pageLoaded, rowsReceived } from './saving/loads';
import { withNextSave } from './saving/request';
import { windowLoaded } from './saving/windows';
import { followTable } from './selection/follow-table';
import { moveByKey, moveToNextCell, moveToNextRow } from './selection/key-moves';
import { addRange, collapse, deselect, extendTo, moveTo, selectAll } from './selection/select';
import { hasUnloadedRows } from './selection/unloaded-rows';
import type { Outcome, Sheet } from './state';

const unmute = (sheet: Sheet): Outcome => ({ sheet: { ...sheet, isMuted: false } });

/** What the user does without changing any data. */
const GESTURES = {
  moveTo,
  moveByKey,
  moveToNextCell,
  moveToNextRow,
  extendTo,
  addRange,
  deselect,
  selectAll,
  collapse,
  startEdit,
  typeOutsideEditor,
  updateEditor,
  cancelEdit,
  unmute,
  dragFill,
  copyCells,
  findNext,
  releaseRows,
  notify,
  dismiss,
};

/** They write cells, so a grid that is not editable ignores them. */
const CELL_EDITS = {
  commitEdit,
  toggleCell,
  clearCells,
  pasteCells,
  fillDown,
  fillSelection,
  dropFill,
  fillToEnd,
  replaceNext,
  replaceAll,
};

const ROW_EDITS = { insertRow, removeRows, undo: undoStep, redo: redoStep };

const SAVE_ANSWERS = { saveAccepted, saveRejected };

/** What happens to the table. An error in one of these is the programmer's, and is thrown. */
const TABLE_EVENTS = {
  followTable,
  rowsReceived,
  changesReceived,
  loadStarted,
  loadEnded,
  pageLoaded,
  windowLoaded,
};

const COMMANDS = { ...GESTURES, ...CELL_EDITS, ...ROW_EDITS, ...SAVE_ANSWERS, ...TABLE_EVENTS };

type Commands = typeof COMMANDS;
type OptionsOf<Run> = Run extends (
  sheet: Sheet,
  context: SheetContext,
  options: infer Options,
) => Outcome
  ? Options
  : never;

export type Command = {
  [Type in keyof Commands]: { type: Type } & OptionsOf<Commands[Type]>;
}[keyof Commands];

/** Whether a command can hand rows or changes to the owner, and so has to see the newest rows. */
export const canChangeRows = ({ type }: Command): boolean =>
  type in CELL_EDITS || type in ROW_EDITS || type in SAVE_ANSWERS;

/** They work on every selected row. */
const RANGE_COMMANDS = new Set<Command['type']>([
  'copyCells',
  'clearCells',
  'pasteCells',
  'fillDown',
  'fillSelection',
  'dropFill',
  'fillToEnd',
  'removeRows',
]);

function assertLoaded(
  { selection, filling, editor }: Sheet,
  context: SheetContext,
  { type }: Command,
): void {
  const isForRange = RANGE_COMMANDS.has(type) || (type === 'commitEdit' && editor?.fillsSelection);
  const ranges = filling ? [...selection.ranges, filling] : selection.ranges;
  if (isForRange && ranges.some((range) => hasUnloadedRows(range, context)))
    throw new Error(context.labels.notLoaded);
}

/** The sheet model: a state and a command go in, and the next state and its changes come out. */
export function runCommand(sheet: Sheet, context: SheetContext, command: Command): Outcome {
  const { type, ...options } = command;
  if (type in CELL_EDITS && !context.isEditable) return cancelEdit(sheet);
  // The type of `Command` has paired the options with their function.
  const run = COMMANDS[type] as (sheet: Sheet, context: SheetContext, options: object) => Outcome;
  try {
    assertLoaded(sheet, context, command);
    return withNextSave(run(sheet, context, options), context);
  } catch (error) {
    if (type in TABLE_EVENTS) throw error;
    if (type === 'saveAccepted') return runCommand(sheet, context, { type: 'saveRejected', error });
    const notice = noticeOf(error, context);
    return { sheet: { ...sheet, notice, editor: undefined, filling: undefined } };
  }
}
