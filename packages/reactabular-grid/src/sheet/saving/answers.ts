// The commands that end a save.
import { amend, apply, renameIds, retract } from 'edittabular';
import type { CellProblem, SaveResult } from '../../props';
import { messageOf, type Row } from '../../row';
import type { SheetContext } from '../context';
import { commitStep } from '../editing/commit';
import { withProblems } from '../editing/problems';
import { relinkChildren, renameRows, type NewIds } from '../editing/rename-rows';
import type { Outcome, SaveRequest, Sheet } from '../state';
import { reduce, withRows } from './saves';

/** New rows take the ids of the saved ones, in order. */
function realIds(
  { kind, rows: sent }: SaveRequest,
  saved: readonly Row[],
  idField: string,
): NewIds {
  if (kind !== 'insert' || saved.length !== sent.length) return new Map();
  const pairs = sent.map((row, index) => [row[idField], saved[index]?.[idField]] as const);
  return new Map(pairs.filter(([from, to]) => to != null && from !== to));
}

/** The children of rows that have got other ids follow them. That is saved, and is no step of the user's. */
function adoptChildren(sheet: Sheet, context: SheetContext, ids: NewIds): Sheet {
  const { shown } = sheet.saves;
  const changes = relinkChildren(shown, context, ids);
  if (changes.length === 0) return sheet;
  const rows = apply({ changes, idField: context.idField })(shown);
  // No entry has this key, so a refusal takes none out of the history.
  const step = { kind: 'record' as const, history: { ...sheet.history, count: -1 }, changes, rows };
  return { ...commitStep(sheet, context, step).sheet, history: sheet.history };
}

export function saveAccepted(
  given: Sheet,
  context: SheetContext,
  answer: SaveResult<Row>,
): Outcome {
  const { idField } = context;
  const {
    request,
    queue: [job, ...waiting],
  } = given.saves;
  if (!request || !job) return { sheet: given };
  const ids = realIds(request, answer.rows ?? [], idField);
  const rename = renameIds({ ids, idField });
  const rows =
    request.kind === 'remove' ? [] : (answer.rows ?? []).filter((row) => row?.[idField] != null);

  const event = { key: job.changes, rows, sent: request.rows, ids: [...ids] };
  const saves = {
    ...reduce(given.saves, context, { type: 'accept', ...event }),
    queue: waiting.map((next) =>
      next.step === job.step ? { ...next, isPartlySaved: true } : next,
    ),
    drafts: rename(given.saves.drafts),
    request: undefined,
    isSaved: true,
  };
  const history = ids.size > 0 ? rename(given.history) : given.history;
  const accepted = {
    ...renameRows(given, context, ids),
    saves: withRows(saves, idField),
    history: amend({ history, step: job.step, rows, idField }),
    problems: withProblems(given.problems, answer.problems),
  };
  const sheet = adoptChildren(accepted, context, ids);
  return { sheet, rows: sheet.saves.rows };
}

export function saveRejected(
  given: Sheet,
  context: SheetContext,
  { error }: { error: unknown },
): Outcome {
  const { idField, labels } = context;
  const [job, ...waiting] = given.saves.queue;
  if (!job) return { sheet: given };
  const rest = waiting.filter(({ step }) => step === job.step);
  // The row that was to be replaced must stay.
  const isSwap =
    job.changes[0]!.type === 'insert' && rest.some(({ changes }) => changes[0]!.type === 'remove');
  const dropped = isSwap ? [job, ...rest] : [job];
  const isStepRefused = !job.isPartlySaved && (isSwap || rest.length === 0);

  const saves = {
    ...dropped.reduce(
      (now, { changes }) => reduce(now, context, { type: 'reject', key: changes }),
      given.saves,
    ),
    queue: waiting.filter((next) => !dropped.includes(next)),
    drafts: given.saves.drafts.concat(job.drafts),
    request: undefined,
    isSaved: false,
  };
  const { problems } = Object(error) as { problems?: CellProblem[] };
  const cause = messageOf(error);
  const lines = problems?.map?.(({ message }) => message).filter((line) => !cause.includes(line));
  const sheet = {
    ...given,
    saves: withRows(saves, idField),
    history: isStepRefused
      ? retract({ history: given.history, step: job.step, idField })
      : given.history,
    failure: { message: labels.saveFailed(cause), lines },
    problems: withProblems(given.problems, problems),
  };
  return { sheet, rows: sheet.saves.rows };
}
