import {
  apply,
  cellStatus,
  emptyHistory,
  redo,
  savingReducer,
  shownRows,
  startSaving,
  undo,
  type Change,
  type EditHistory,
  type Saving,
  type SavingEvent,
  type Step,
} from 'edittabular';
import { columnChildren } from 'table-resolver';
import type { Controller } from '../controller';
import type { GridOptions } from '../props';
import type { Row } from '../row';
import { Store } from '../store';
import { withGhosts, type Ghosts } from './held-rows';
import { NO_PROBLEMS, withoutProblems, type Problems } from './problems';
import { recordStep } from './record-step';
import { SaveQueue } from './save-queue';

/** What the user is told went wrong. */
export interface Notice {
  message: string;
  lines?: string[];
}

export interface EditsState {
  saving: Saving<Row>;
  /** The rows with the pending changes. They are used only if edits are saved. */
  rows: readonly Row[];
  /** The rows that a source gave last. */
  loaded: readonly Row[];
  statusOf(id: unknown, property: string): 'pending' | 'changed' | undefined;
  history: EditHistory<Row>;
  ghosts: Ghosts;
  problems: Problems;
  notice?: Notice;
  /** A save fails at any time, so its notice outlasts the next edit. */
  failure?: Notice;
  /** Whether the last save to end was accepted. */
  isSaved?: boolean;
}

export const isSaving = ({
  onCreateRows,
  onUpdateRows,
  onDeleteRows,
  source,
}: GridOptions<Row>): boolean => Boolean(onCreateRows ?? onUpdateRows ?? onDeleteRows ?? source);

/** The grid's edits: their history, and the rows with and without them. */
export class Edits extends Store<EditsState> {
  readonly #grid: Controller;
  readonly #queue: SaveQueue;
  /** Arrays that were the grid's own, numbered. They say nothing new when they come back as `rows`. */
  readonly #own = new WeakMap<object, number>();
  #emitted = 0;
  #echoed = 0;
  /** The size of the last negative id. None is used twice, since saves may still name it. */
  lastProvisional = 0;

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
    this.#queue = new SaveQueue(grid);
    this.#own.set(rows, 0);
  }

  /** All the rows as they are now, in their own order. */
  get rows(): readonly Row[] {
    const { props, table } = this.#grid.view;
    return isSaving(props) ? this.state.rows : table.getRows();
  }

  dispatch(event: SavingEvent<Row>, part?: Partial<EditsState>): void {
    const { props, idField } = this.#grid.view;
    const columns = columnChildren({ columns: props.columns ?? [] });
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
    this.#queue.keepWaitingRows();
    this.dispatch({
      type: 'receive',
      rows,
      hasPending: Boolean(this.#grid.view.props.onRowsChange),
    });
  }

  /** Takes in changes that the server has already. Pending edits stay on top of them. */
  confirm(changes: readonly Change<Row>[]): void {
    const rows = apply({ changes, idField: this.#grid.view.idField })(this.state.saving.confirmed);
    this.#queue.keepWaitingRows();
    this.dispatch({ type: 'receive', rows });
  }

  /** Takes in a source's answer. Undo needs its rows, so the history ends with the page. */
  takePage(key: unknown, page: readonly Row[], isAdded: boolean): void {
    const { idField } = this.#grid.view;
    const { saving, loaded, history } = this.state;
    const known = new Set(
      isAdded ? [...loaded, ...saving.confirmed].map((row) => row[idField]) : [],
    );
    const fresh = page.filter((row) => !known.has(row[idField]));
    this.#queue.keepWaitingRows();
    const rows = isAdded ? saving.confirmed.concat(fresh) : page;
    this.dispatch(
      { type: 'receive', key, rows },
      isAdded
        ? { loaded: loaded.concat(fresh) }
        : { loaded: page, history: { ...history, past: [], future: [] } },
    );
  }

  /** Lets edited rows take their places in the search and the sort. */
  letGo(): void {
    if (this.state.ghosts.size > 0) this.set({ ghosts: new Map() });
  }

  dismiss(kind: 'notice' | 'failure'): void {
    const { problems } = this.state;
    if (this.state[kind])
      this.set({
        [kind]: undefined,
        problems: kind === 'notice' ? withoutProblems(problems) : problems,
      });
  }

  /** Makes changes as one step. `neighbour` is the row that new ones stay beside. */
  change(changes: readonly Change<Row>[], neighbour?: Row): void {
    if (changes.length === 0) return;
    const { view } = this.#grid;
    const needsAllRows = isSaving(view.props) || view.props.onRowsChange !== undefined;
    const options = { history: this.state.history, changes, needsAllRows };
    this.take(
      recordStep(view, options, () => this.rows),
      neighbour,
    );
  }

  travel(direction: 'undo' | 'redo'): Step<Row> {
    const { idField } = this.#grid.view;
    const step = (direction === 'undo' ? undo : redo)({ history: this.state.history, idField })(
      this.rows,
    );
    this.take(step);
    return step;
  }

  take(step: Step<Row>, neighbour?: Row): void {
    const { view } = this.#grid;
    const { history, changes, rows } = step;
    if (changes.length === 0) return this.set({ history });
    this.set({
      history,
      notice: undefined,
      ghosts: withGhosts(this.state.ghosts, view, changes, neighbour),
      problems: withoutProblems(this.state.problems, changes),
    });
    if (isSaving(view.props)) this.#queue.submit(step);
    view.props.onChanges?.(changes);
    this.emit(rows);
  }

  /** Hands rows to the grid's owner. */
  emit(rows: readonly Row[]): void {
    this.#own.set(rows, ++this.#emitted);
    this.#grid.view.props.onRowsChange?.(rows as Row[]);
  }
}
