import { apply, renameIds, retract, type Change, type Step } from 'edittabular';
import type { Controller } from '../controller';
import type { CellProblem } from '../props';
import { messageOf, type Row } from '../row';
import { withProblems } from './problems';
import { batchesOf, idOfChange, save } from './save';

/** Takes edits to the server and its answers back. They leave one at a time, so that it sees them in order. */
export class SaveQueue {
  readonly #grid: Controller;
  #last = Promise.resolve();
  /** Rows that have left the confirmed ones while edits to them were waiting. */
  readonly #left = new Map<unknown, Row>();

  constructor(grid: Controller) {
    this.#grid = grid;
  }

  /** A step that is refused whole leaves the history. */
  submit(step: Step<Row>): void {
    const { edits, view } = this.#grid;
    const batches = batchesOf(step.changes);
    let refusals = 0;
    for (const batch of batches) {
      edits.dispatch({ type: 'submit', key: batch, changes: batch }, { rows: step.rows });
      this.#last = this.#last.then(async () => {
        if ((await this.#send(batch)) || ++refusals < batches.length) return;
        edits.set({
          history: retract({ history: edits.state.history, step, idField: view.idField }),
        });
      });
    }
  }

  /** Call it before other rows replace the confirmed ones. */
  keepWaitingRows(): void {
    const { idField } = this.#grid.view;
    const { pending, confirmed } = this.#grid.edits.state.saving;
    if (pending.length === 0) return this.#left.clear();
    const ids = new Set(
      pending.flatMap(({ changes }) => changes.map((change) => idOfChange(change, idField))),
    );
    for (const row of confirmed) if (ids.has(row[idField])) this.#left.set(row[idField], row);
  }

  /** Says whether the batch was accepted. */
  async #send(key: readonly Change<Row>[]): Promise<boolean> {
    const { edits } = this.#grid;
    const mark = (found?: readonly CellProblem[]) => withProblems(edits.state.problems, found);
    let isAccepted = true;
    try {
      const { rows, ids, problems } = await save(this.#grid.view, edits.state.saving, key, [
        ...this.#left.values(),
      ]);
      const realIds = new Map(ids);
      this.#rename(realIds);
      edits.dispatch(
        { type: 'accept', key, rows, ids },
        { problems: mark(problems), isSaved: true },
      );
      this.#adopt(realIds);
    } catch (error) {
      isAccepted = false;
      const { problems } = Object(error) as { problems?: CellProblem[] };
      const cause = messageOf(error);
      const failure = {
        message: this.#grid.view.labels.saveFailed(cause),
        lines: problems?.map?.(({ message }) => message).filter((line) => !cause.includes(line)),
      };
      edits.dispatch(
        { type: 'reject', key },
        { failure, problems: mark(problems), isSaved: false },
      );
    }
    edits.emit(edits.state.rows);
    return isAccepted;
  }

  /** New rows have got their real ids. */
  #rename(ids: ReadonlyMap<unknown, unknown>): void {
    if (ids.size === 0) return;
    const { edits, cursor, view } = this.#grid;
    const { idField } = view;
    const { history, ghosts } = edits.state;
    const renamed = [...ghosts].map(([id, ghost]) =>
      ids.has(id)
        ? ([ids.get(id), { ...ghost, [idField]: ids.get(id) }] as const)
        : ([id, ghost] as const),
    );
    edits.set({ history: renameIds({ ids, idField })(history), ghosts: new Map(renamed) });
    cursor.rename(ids);
  }

  /** In a tree, the children of rows that have got other ids follow them. */
  #adopt(ids: ReadonlyMap<unknown, unknown>): void {
    const { edits, view } = this.#grid;
    const { props, idField, parentField } = view;
    if (!props.tree || ids.size === 0) return;
    const known = new Set(edits.rows.map((row) => row[idField]));
    const changes = edits.rows
      .filter((row) => ids.has(row[parentField]) && !known.has(row[parentField]))
      .map((row): Change<Row> => {
        const values = { [parentField]: ids.get(row[parentField]) };
        return { type: 'update', id: row[idField], values };
      });
    const rows = apply({ changes, idField })(edits.rows);
    edits.take({ kind: 'record', history: edits.state.history, changes, rows });
  }
}
