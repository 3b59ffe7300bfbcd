import { redo, undo, type Change, type Step } from 'edittabular';
import { formatCount, idOfChange, type Row } from '../../row';
import type { SheetContext } from '../context';
import { goToRow } from '../selection/select';
import type { Notice, Outcome, Sheet } from '../state';
import { commitStep } from './commit';
import { runStep } from './current-rows';
import { cellNameOf, MAX_LISTED, rowNumberOf } from './notices';

function skippedNotice({ skipped = [] }: Step<Row>, context: SheetContext): Notice | undefined {
  const { labels, locale } = context;
  if (skipped.length === 0) return undefined;
  const lines = skipped.slice(0, MAX_LISTED).flatMap(({ id, property }) => {
    const number = property === undefined ? undefined : rowNumberOf(id, context);
    return number === undefined ? [] : cellNameOf(number, property, context);
  });
  return { message: labels.skipped(formatCount(skipped.length, locale), skipped.length), lines };
}

function goToChange(sheet: Sheet, context: SheetContext, changes: readonly Change<Row>[]): Sheet {
  const change = changes.find(({ type }) => type !== 'remove');
  if (!change) return sheet;
  const values = change.type === 'update' ? change.values : {};
  const written = context.columns.findIndex(({ property }) =>
    Object.hasOwn(values, String(property)),
  );
  const column = written < 0 ? sheet.selection.cursor.column : written;
  return goToRow(sheet, context, { id: idOfChange(change, context.idField), column });
}

/** Undoes or redoes a step, except where someone else has changed it since, and goes to what has changed. */
function travel(kind: 'undo' | 'redo', sheet: Sheet, context: SheetContext): Outcome {
  const { history } = sheet;
  const { idField, allColumns, labels, locale } = context;
  const entry = (kind === 'undo' ? history.past : history.future).at(-1);
  if (!entry) return { sheet };

  const options = { history, idField, keepNewer: true, columns: allColumns };
  const step = runStep((kind === 'undo' ? undo : redo)(options), entry.changes, sheet, context);
  const outcome = commitStep(sheet, context, step);

  const count = step.changes.reduce(
    (sum, change) => sum + (change.type === 'update' ? Object.keys(change.values).length : 1),
    0,
  );
  const announce = kind === 'undo' ? labels.undone : labels.redone;
  // An undo runs from the last change to the first.
  const inOrder = kind === 'undo' ? [...step.changes].reverse() : step.changes;
  return {
    ...outcome,
    sheet: {
      ...goToChange(outcome.sheet, context, inOrder),
      notice: skippedNotice(step, context),
      announcement: count > 0 ? announce(formatCount(count, locale), count) : undefined,
    },
  };
}

export const undoStep = (sheet: Sheet, context: SheetContext): Outcome =>
  travel('undo', sheet, context);

export const redoStep = (sheet: Sheet, context: SheetContext): Outcome =>
  travel('redo', sheet, context);
