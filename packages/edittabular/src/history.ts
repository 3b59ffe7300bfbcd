import { assertObject, idOfChange, optionError, treeFields, type Change } from '@rowpipe/common';
import { valueAt, withValues } from './changes/paths';
import { runChanges } from './changes/run-changes';

interface Entry<Row> {
  key: number;
  changes: readonly Change<Row>[];
}

/** For each action, the changes that undo or redo it, the latest last. It holds no copies of the table. */
export interface EditHistory<Row = unknown> {
  readonly past: readonly Entry<Row>[];
  readonly future: readonly Entry<Row>[];
  /** How many steps have been made. It gives each its key. */
  readonly count: number;
}

/** An action, an undo or a redo that has been made. */
export interface Step<Row> {
  kind: 'record' | 'undo' | 'redo';
  history: EditHistory<Row>;
  rows: Row[];
  /** What it did to the rows, for saving. */
  changes: readonly Change<Row>[];
}

interface HistoryOptions<Row> {
  history: EditHistory<Row>;
  /** @default 'id' */
  idField?: string;
}

export const emptyHistory: EditHistory<never> = { past: [], future: [], count: 0 };

function run<Row>(
  kind: Step<Row>['kind'],
  { history, idField }: HistoryOptions<Row>,
  changes: readonly Change<Row>[],
  given: readonly Row[],
): { rows: Row[]; entry: Entry<Row> } {
  const inverse: Change<Row>[] = [];
  // By the time of an undo, another user may have removed its row. The rest of the step still counts.
  const isLenient = kind !== 'record';
  const rows = runChanges(
    kind,
    { changes, idField, isLenient, onInverse: (change) => inverse.push(change) },
    given,
  );
  return { rows, entry: { key: history.count + 1, changes: inverse.reverse() } };
}

/**
 * Applies changes as one step that can be undone. Past `maxSteps` steps, the oldest is forgotten.
 *
 * @example const { rows: next, history: longer } = record({ history, changes })(rows);
 */
export function record<Row>(
  options: HistoryOptions<Row> & { changes: readonly Change<Row>[]; maxSteps?: number },
): (rows: readonly Row[]) => Step<Row> {
  assertObject('record', 'history', options?.history);
  const { history, changes, maxSteps = 100 } = options;
  if (!(maxSteps >= 1))
    throw optionError('record', 'maxSteps', 'a number of steps from 1', maxSteps);

  return (given) => {
    const { rows, entry } = run('record', options, changes, given);
    const next = { past: [...history.past, entry].slice(-maxSteps), future: [], count: entry.key };
    return { kind: 'record', rows, changes, history: changes.length > 0 ? next : history };
  };
}

function travel<Row>(
  kind: 'undo' | 'redo',
  options: HistoryOptions<Row>,
): (rows: readonly Row[]) => Step<Row> {
  assertObject(kind, 'history', options?.history);
  const { history, idField } = options;
  const [from, to] =
    kind === 'undo' ? (['past', 'future'] as const) : (['future', 'past'] as const);
  const { idOf } = treeFields(kind, { idField });

  return (given) => {
    const last = history[from].at(-1);
    if (!last) return { kind, history, rows: given as Row[], changes: [] };
    const { rows, entry } = run(kind, options, last.changes, given);
    let ids: Set<unknown> | undefined;
    const isGone = (id: unknown): boolean =>
      id != null && !touched.has(id) && !(ids ??= new Set(given.map(idOf))).has(id);
    const anchored = (change: Change<Row>): Change<Row> =>
      change.type === 'insert' && isGone(change.before)
        ? { type: 'insert', row: change.row }
        : change;
    const touched = new Set(entry.changes.map((change) => idOfChange(change, idOf)));
    return {
      kind,
      rows,
      changes: last.changes.filter((change) => touched.has(idOfChange(change, idOf))).map(anchored),
      history: {
        ...history,
        [from]: history[from].slice(0, -1),
        [to]: [...history[to], entry],
        count: entry.key,
      },
    };
  };
}

/**
 * Takes the last step back. With none, nothing changes.
 *
 * @example const { rows: before, history: shorter } = undo({ history })(rows);
 */
export const undo = <Row>(options: HistoryOptions<Row>): ((rows: readonly Row[]) => Step<Row>) =>
  travel('undo', options);

/**
 * Makes the last undone step again.
 *
 * @example const { rows: after } = redo({ history })(rows);
 */
export const redo = <Row>(options: HistoryOptions<Row>): ((rows: readonly Row[]) => Step<Row>) =>
  travel('redo', options);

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
  return later.map(({ key, changes }) => ({
    key,
    changes: [...changes].reverse().map(mend).reverse(),
  }));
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

  const later = inherit(history[side].slice(place + 1), history[side][place]!, idField);
  const isRetried = step.kind !== 'record' && later.length === 0;
  return {
    ...history,
    [side]: [...history[side].slice(0, place), ...later],
    [other]: isRetried ? [...history[other], { key, changes: step.changes }] : history[other],
  };
}
