import { idOfChange, treeFields, type Change } from '@rowpipe/common';
import { valueAt, withValues } from '../changes/paths';
import { runChanges } from '../changes/run-changes';
import type { Entry } from './entry';
import type { EditHistory, HistoryOptions, Step } from './history';

/** A later step on the same cell would undo to the refused value. It gets the one from before that. */
function inherit<Row>(later: Entry<Row>[], refused: Entry<Row>, idField?: string): Entry<Row>[] {
  const { idOf } = treeFields('retract', { idField });
  const before = new Map<unknown, Record<string, unknown>>();
  for (const change of refused.changes)
    if (change.type === 'update')
      before.set(change.id, { ...before.get(change.id), ...change.values });

  function mend(change: Change<Row>): Change<Row> {
    const owed = before.get(idOfChange(change, idOf));
    if (!owed || change.type === 'remove') return change;
    const taken = Object.keys(owed).filter(
      (key) => change.type === 'insert' || Object.hasOwn(change.values, key),
    );
    const values = Object.fromEntries(taken.map((key) => [key, valueAt(owed, key)]));
    for (const key of taken) delete owed[key];
    return change.type === 'insert'
      ? { ...change, row: withValues(change.row, values) }
      : { ...change, values: { ...change.values, ...values } };
  }
  return later.map((entry) => ({
    ...entry,
    changes: [...entry.changes].reverse().map(mend).reverse(),
  }));
}

/** The entry that a refused undo or redo had used up. */
function entryBefore<Row>(step: Step<Row>, refused: Entry<Row>, idField?: string): Entry<Row> {
  const { idOf } = treeFields('retract', { idField });
  const written = new Map(refused.rows?.map((row) => [idOf(row), row]));
  const reverted = { changes: refused.changes, idField, isLenient: true };
  const rows = runChanges('retract', reverted, [...written.values()]);
  return { key: refused.key, changes: step.changes, rows };
}

/**
 * The history as if a step had not been made, for one that a server has refused. A refused undo
 * or redo can be tried again.
 *
 * @example setHistory((history) => retract({ history, step }))
 */
export function retract<Row>(options: HistoryOptions<Row> & { step: Step<Row> }): EditHistory<Row> {
  const { history, step, idField } = options;
  const key = step.history.count;
  const [side, other] =
    step.kind === 'undo' ? (['future', 'past'] as const) : (['past', 'future'] as const);
  const place = history[side].findIndex((entry) => entry.key === key);
  if (place < 0 || step.changes.length === 0) return history;

  const refused = history[side][place]!;
  const later = inherit(history[side].slice(place + 1), refused, idField);
  const isRetried = step.kind !== 'record' && later.length === 0;
  return {
    ...history,
    [side]: [...history[side].slice(0, place), ...later],
    [other]: isRetried ? [...history[other], entryBefore(step, refused, idField)] : history[other],
  };
}
