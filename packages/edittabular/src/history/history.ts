import { assertObject, idOfChange, optionError, treeFields, type Change } from '@rowpipe/common';
import { runWithInverse } from '../changes/run-changes';
import { withoutConflicts, type Conflict, type ConflictOptions } from './conflicts';
import type { Entry } from './entry';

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
  /** With `keepNewer`, what an undo or a redo left alone. */
  skipped?: readonly Conflict[];
}

export interface HistoryOptions<Row> {
  history: EditHistory<Row>;
  /** @default 'id' */
  idField?: string;
}

export interface UndoOptions<Row> extends HistoryOptions<Row>, ConflictOptions<NoInfer<Row>> {
  /** Leaves alone the cells and rows that someone else has changed since the step. @default false */
  keepNewer?: boolean;
}

export const emptyHistory: EditHistory<never> = { past: [], future: [], count: 0 };

function run<Row>(
  kind: Step<Row>['kind'],
  { history, idField }: HistoryOptions<Row>,
  changes: readonly Change<Row>[],
  given: readonly Row[],
): { rows: Row[]; entry: Entry<Row> } {
  // By the time of an undo, another user may have removed its row. The rest of the step still counts.
  const isLenient = kind !== 'record';
  const { rows, inverse, written } = runWithInverse(kind, { changes, idField, isLenient }, given);
  return { rows, entry: { key: history.count + 1, changes: inverse, rows: written } };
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
  options: UndoOptions<Row>,
): (rows: readonly Row[]) => Step<Row> {
  assertObject(kind, 'history', options?.history);
  const { history, idField, keepNewer } = options;
  const [from, to] =
    kind === 'undo' ? (['past', 'future'] as const) : (['future', 'past'] as const);
  const { idOf } = treeFields(kind, { idField });

  return (given) => {
    const last = history[from].at(-1);
    if (!last) return { kind, history, rows: given as Row[], changes: [] };
    const { changes, ...conflicts } = keepNewer
      ? withoutConflicts(kind, last, given, options)
      : { changes: last.changes };
    const { rows, entry } = run(kind, options, changes, given);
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
      ...conflicts,
      changes: changes.filter((change) => touched.has(idOfChange(change, idOf))).map(anchored),
      history: {
        ...history,
        [from]: history[from].slice(0, -1),
        [to]: keepNewer && changes.length === 0 ? history[to] : [...history[to], entry],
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
export const undo = <Row>(options: UndoOptions<Row>): ((rows: readonly Row[]) => Step<Row>) =>
  travel('undo', options);

/**
 * Makes the last undone step again.
 *
 * @example const { rows: after } = redo({ history })(rows);
 */
export const redo = <Row>(options: UndoOptions<Row>): ((rows: readonly Row[]) => Step<Row>) =>
  travel('redo', options);
