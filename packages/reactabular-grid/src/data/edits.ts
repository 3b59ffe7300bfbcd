import {
  apply,
  cellStatus,
  emptyHistory,
  record,
  redo,
  renameIds,
  retract,
  savingReducer,
  shownRows,
  startSaving,
  undo,
  type Change,
  type History,
  type Saving,
  type SavingEvent,
  type Step,
} from 'edittabular';
import { columnChildren } from 'table-resolver';
import type { Controller } from '../context';
import type { CellProblem, GridProps } from '../props';
import { messageOf, type Row } from '../row';
import { Store } from '../store';
import { withGhosts, type Ghosts } from './held-rows';
import { NO_PROBLEMS, withProblems, withoutProblems, type Problems } from './problems';
import { batchesOf, idOfChange, save } from './save';

/** What the user is told went wrong. */
export interface Notice {
  message: string;
  lines?: string[];
  /** A save fails at any time, so its notice outlasts the next edit. */
  isLasting?: boolean;
}

export interface EditsState {
  saving: Saving<Row>;
  /** The rows with the pending changes. They are used only if edits are saved. */
  rows: readonly Row[];
  /** The rows that a source gave last. */
  loaded: readonly Row[];
  statusOf(id: unknown, property: string): 'pending' | 'changed' | undefined;
  history: History<Row>;
  ghosts: Ghosts;
  problems: Problems;
  notice?: Notice;
  /** Whether the last save to end was accepted. */
  isSaved?: boolean;
}

export const isSaving = ({
  onCreateRows,
  onUpdateRows,
  onDeleteRows,
  source,
}: GridProps<Row>): boolean => Boolean(onCreateRows ?? onUpdateRows ?? onDeleteRows ?? source);

/** The grid's edits: their history, and their way to the server and back. */
export class Edits extends Store<EditsState> {
  readonly #grid: Controller;
  /** Saves leave one at a time, so that the server sees them in order. */
  #queue = Promise.resolve();
  /** Arrays that were the grid's own, numbered. They say nothing new when they come back as `rows`. */
  readonly #own = new WeakMap<object, number>();
  #emitted = 0;
  #echoed = 0;
  /** The size of the last negative id. None is used twice, since saves may still name it. */
  lastProvisional = 0;

  /** Rows that have left the confirmed ones while edits to them were waiting. */
  readonly #left = new Map<unknown, Row>();

  constructor(grid: Controller, rows: readonly Row[]) {
    const saving = startSaving(rows);
    super({
      saving,
      rows,
      loaded: rows,
      statusOf: () => undefined,
      history: emptyHistory,
      ghosts: new Map(),
      problems: NO_PROBLEMS,
    });
    this.#grid = grid;
    this.#own.set(rows, 0);
  }

  /** All the rows as they are now, in their own order. */
  get rows(): readonly Row[] {
    const { props } = this.#grid.view;
    return isSaving(props) ? this.state.rows : (props.rows ?? []);
  }

  dispatch(event: SavingEvent<Row>, part?: Partial<EditsState>): void {
    const { props, idField } = this.#grid.view;
    const columns = columnChildren({ columns: props.columns });
    const saving = savingReducer({ columns, idField })(this.state.saving, event);
    const rows = part?.rows ?? shownRows({ idField })(saving);
    this.set({ ...part, saving, rows, statusOf: cellStatus({ idField })(saving) });
  }

  /** Takes in the owner's rows, which may be a copy of the grid's own. */
  receive(rows: readonly Row[]): void {
    const number = this.#own.get(rows) ?? -1;
    const isEcho = number > this.#echoed;
    if (isEcho) this.#echoed = number;
    if (isEcho || rows === this.state.rows || (number >= 0 && this.state.saving.pending.length > 0))
      return;
    this.#noteLeaving();
    this.dispatch({
      type: 'receive',
      rows,
      hasPending: Boolean(this.#grid.view.props.onRowsChange),
    });
  }

  /** Takes in a source's answer. Undo needs its rows, so the history ends with the page. */
  takePage(key: unknown, page: readonly Row[], isAdded: boolean): void {
    const { idField } = this.#grid.view;
    const { saving, loaded, history } = this.state;
    const known = new Set(
      isAdded ? [...loaded, ...saving.confirmed].map((row) => row[idField]) : [],
    );
    const fresh = page.filter((row) => !known.has(row[idField]));
    this.#noteLeaving();
    const rows = isAdded ? saving.confirmed.concat(fresh) : page;
    this.dispatch(
      { type: 'receive', key, rows },
      isAdded
        ? { loaded: loaded.concat(fresh) }
        : { loaded: page, history: { ...history, past: [], future: [] } },
    );
  }

  #noteLeaving(): void {
    const { idField } = this.#grid.view;
    const { pending, confirmed } = this.state.saving;
    if (pending.length === 0) return this.#left.clear();
    const ids = new Set(
      pending.flatMap(({ changes }) => changes.map((change) => idOfChange(change, idField))),
    );
    for (const row of confirmed) if (ids.has(row[idField])) this.#left.set(row[idField], row);
  }

  /** Lets edited rows take their places in the search and the sort. */
  letGo(): void {
    if (this.state.ghosts.size > 0) this.set({ ghosts: new Map() });
  }

  dismiss(): void {
    if (this.state.notice)
      this.set({ notice: undefined, problems: withoutProblems(this.state.problems) });
  }

  /** Makes changes as one step. `neighbour` is the row that new ones stay beside. */
  change(changes: readonly Change<Row>[], neighbour?: Row): void {
    const { idField } = this.#grid.view;
    if (changes.length > 0)
      this.#take(record({ history: this.state.history, changes, idField })(this.rows), neighbour);
  }

  travel(direction: 'undo' | 'redo'): Step<Row> {
    const { idField } = this.#grid.view;
    const step = (direction === 'undo' ? undo : redo)({ history: this.state.history, idField })(
      this.rows,
    );
    this.#take(step);
    return step;
  }

  #take(step: Step<Row>, neighbour?: Row): void {
    const { view } = this.#grid;
    const { history, changes, rows } = step;
    if (changes.length === 0) return this.set({ history });
    this.set({
      history,
      notice: this.state.notice?.isLasting ? this.state.notice : undefined,
      ghosts: withGhosts(this.state.ghosts, view, { before: this.rows, step, neighbour }),
      problems: withoutProblems(this.state.problems, changes),
    });

    const batches = isSaving(view.props) ? batchesOf(changes) : [];
    let refusals = 0;
    for (const batch of batches) {
      this.dispatch({ type: 'submit', key: batch, changes: batch }, { rows });
      this.#queue = this.#queue.then(async () => {
        if ((await this.#send(batch)) || ++refusals < batches.length) return;
        this.set({
          history: retract({ history: this.state.history, step, idField: view.idField }),
        });
      });
    }
    this.#emit(rows);
  }

  #emit(rows: readonly Row[]): void {
    this.#own.set(rows, ++this.#emitted);
    this.#grid.view.props.onRowsChange?.(rows as Row[]);
  }

  /** Says whether the batch was accepted. */
  async #send(key: readonly Change<Row>[]): Promise<boolean> {
    const mark = (found?: readonly CellProblem[]): Problems =>
      withProblems(this.state.problems, found);
    let isAccepted = true;
    try {
      const { rows, ids, problems } = await save(this.#grid.view, this.state.saving, key, [
        ...this.#left.values(),
      ]);
      this.#rename(ids);
      this.dispatch(
        { type: 'accept', key, rows, ids },
        { problems: mark(problems), isSaved: true },
      );
      this.#adopt(new Map(ids));
    } catch (error) {
      isAccepted = false;
      const { problems } = Object(error) as { problems?: CellProblem[] };
      const notice = {
        message: this.#grid.view.labels.saveFailed(messageOf(error)),
        lines: problems?.map?.(({ message }) => message),
        isLasting: true,
      };
      this.dispatch({ type: 'reject', key }, { notice, problems: mark(problems), isSaved: false });
    }
    this.#emit(this.state.rows);
    return isAccepted;
  }

  /** In a tree, the children of rows that have got other ids follow them. */
  #adopt(ids: ReadonlyMap<unknown, unknown>): void {
    const { props, idField } = this.#grid.view;
    if (!props.tree || ids.size === 0) return;
    const { parentField = 'parent' } = props;
    const known = new Set(this.rows.map((row) => row[idField]));
    const changes = this.rows
      .filter((row) => ids.has(row[parentField]) && !known.has(row[parentField]))
      .map((row): Change<Row> => {
        const values = { [parentField]: ids.get(row[parentField]) };
        return { type: 'update', id: row[idField], values };
      });
    const rows = apply({ changes, idField })(this.rows);
    this.#take({ kind: 'record', history: this.state.history, changes, rows });
  }

  /** New rows have got their real ids. */
  #rename(pairs: [unknown, unknown][]): void {
    if (pairs.length === 0) return;
    const { idField } = this.#grid.view;
    const { history, ghosts } = this.state;
    const ids = new Map(pairs);
    const renamed = [...ghosts].map(([id, ghost]) =>
      ids.has(id)
        ? ([ids.get(id), { ...ghost, [idField]: ids.get(id) }] as const)
        : ([id, ghost] as const),
    );
    this.set({ history: renameIds({ ids, idField })(history), ghosts: new Map(renamed) });
    this.#grid.cursor.rename(ids);
  }
}
