// The commands that end a save.
import { amend, apply, renameIds, retract, type Change, type Step } from 'edittabular';
import type { SaveResult } from '../../props';
import { messageOf, type Row } from '../../row';
import type { SheetContext } from '../context';
import { commitStep } from '../editing/commit';
import { withProblems } from '../editing/problems';
import { relinkChildren, renameRows, type NewIds } from '../editing/rename-rows';
import type { Outcome, SaveRequest, Saves, Sheet } from '../state';
import { receive, reduce, withRows } from './saves';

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

/** Saves changes that are no step of the user's. */
function commitAside(sheet: Sheet, context: SheetContext, changes: readonly Change<Row>[]): Sheet {
  if (changes.length === 0) return sheet;
  const rows = apply({ changes, idField: context.idField })(sheet.saves.shown);
  // No entry has this key, so a refusal takes none out of the history.
  const step = { kind: 'record' as const, history: { ...sheet.history, count: -1 }, changes, rows };
  const { saves } = commitStep(sheet, context, step).sheet;
  return { ...sheet, saves };
}

/** By each new key in a step, the key of the row that it was to replace. */
function replacedKeys({ changes }: Step<Row>, idField: string): NewIds {
  const removed = new Set(
    changes.flatMap((change) => (change.type === 'remove' ? [change.id] : [])),
  );
  return new Map(
    changes.flatMap((change) =>
      change.type === 'insert' && removed.has(change.before)
        ? [[change.row[idField], change.before]]
        : [],
    ),
  );
}

/** A row whose key was refused gets its old one back, and keeps all that the user has typed in it since. */
function restoreKeys(
  sheet: Sheet,
  context: SheetContext,
  ids: NewIds,
  shown: readonly Row[],
): Sheet {
  const { idField } = context;
  const restored = new Map(sheet.saves.shown.map((row) => [row[idField], row]));
  const changes = shown.flatMap((row): Change<Row>[] => {
    const old = ids.has(row[idField]) ? restored.get(ids.get(row[idField])) : undefined;
    const typed = Object.entries(row).filter(
      ([field, value]) => field !== idField && value !== old?.[field],
    );
    return old && typed.length > 0
      ? [{ type: 'update', id: old[idField], values: Object.fromEntries(typed) }]
      : [];
  });
  const history = renameIds({ ids, idField })(sheet.history);
  return commitAside({ ...renameRows(sheet, context, ids), history }, context, changes);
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
  const sheet = commitAside(accepted, context, relinkChildren(accepted.saves.shown, context, ids));
  return { sheet, rows: sheet.saves.rows };
}

/** With a conflict, a server may send the rows as they are now. The next edit of one then has its version. */
function withCurrentRows(
  saves: Saves,
  context: SheetContext,
  current: readonly Row[] | undefined,
): Saves {
  const { idField } = context;
  if (!Array.isArray(current)) return saves;
  const changes = current
    .filter((row) => row?.[idField] != null)
    .map((values): Change<Row> => ({ type: 'update', id: values[idField], values }));
  const rows = apply({ changes, idField, skipConflicts: true })(saves.saving.confirmed);
  return receive(saves, context, { rows });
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
  const { problems, rows: current } = Object(error) as SaveResult<Row>;
  const cause = messageOf(error);
  const lines = problems?.map?.(({ message }) => message).filter((line) => !cause.includes(line));
  const ids = job.changes[0]!.type === 'insert' ? replacedKeys(job.step, idField) : new Map();
  const marks = problems?.map?.((problem) => ({
    ...problem,
    id: ids.get(problem.id) ?? problem.id,
  }));
  const rejected = {
    ...given,
    saves: withCurrentRows(withRows(saves, idField), context, current),
    history: isStepRefused
      ? retract({ history: given.history, step: job.step, idField })
      : given.history,
    failure: { message: labels.saveFailed(cause), lines },
    problems: withProblems(given.problems, marks),
  };
  const sheet = ids.size > 0 ? restoreKeys(rejected, context, ids, given.saves.shown) : rejected;
  return { sheet, rows: sheet.saves.rows };
}
