import { record, type Change, type Step } from 'edittabular';
import type { Row } from '../../row';
import { isSaving, type SheetContext } from '../context';
import { submit } from '../saving/submit';
import type { Outcome, Sheet } from '../state';
import { runStep } from './current-rows';
import { heldAfter } from './held-rows';
import { withoutProblems } from './problems';

/** Every change leaves the sheet here. `neighbor` is the row that new ones stay beside. */
export function commitStep(
  sheet: Sheet,
  context: SheetContext,
  step: Step<Row>,
  neighbor?: Row,
): Outcome {
  const { history, changes, kind } = step;
  if (changes.length === 0) return { sheet: { ...sheet, history } };
  const saves = isSaving(context.props) ? submit(sheet, context, step) : undefined;
  return {
    sheet: {
      ...sheet,
      history,
      saves: saves ?? sheet.saves,
      held: heldAfter(sheet, context, changes, neighbor),
      problems: withoutProblems(sheet.problems, changes),
      notice: undefined,
      announcement: undefined,
    },
    step: { kind, changes },
    rows: context.props.onRowsChange && (saves?.rows ?? step.rows),
  };
}

/** Makes changes as one step that can be undone. */
export function commit(
  sheet: Sheet,
  context: SheetContext,
  changes: readonly Change<Row>[],
  neighbor?: Row,
): Outcome {
  if (changes.length === 0) return { sheet };
  const run = record({ history: sheet.history, changes, idField: context.idField });
  return commitStep(sheet, context, runStep(run, changes, sheet, context), neighbor);
}
