import type { TableCommands } from 'storetabular';
import { readAnswer } from './data/read-answer';
import { messageOf, type Row } from './row';
import { canChangeRows, runCommand, type Command } from './sheet/commands';
import type { SheetContext, SheetTable } from './sheet/context';
import { createSheet, type Outcome, type SaveRequest, type Sheet } from './sheet/state';
import { Store } from './store';

type TableActions = Pick<TableCommands<Row>, 'update' | 'toggleExpanded' | 'setAllExpanded'>;

export interface SheetHost {
  /** The table as it was last drawn. */
  getContext(): SheetContext & { table: SheetTable & TableActions };
  /** Draws any updates of the rows that are waiting. */
  catchUp(): void;
  /** Scrolls and moves the focus. */
  present(outcome: Outcome): void;
}

const SAVE_CALLBACKS = {
  remove: 'onDeleteRows',
  insert: 'onCreateRows',
  update: 'onUpdateRows',
} as const;

/** Holds a sheet, runs its commands, and takes their outcomes to the owner, the table and the server. */
export class SheetRunner extends Store<Sheet> {
  readonly #host: SheetHost;
  /** Arrays that were the grid's own, numbered. They say nothing new when they come back as `rows`. */
  readonly #ownArrays = new WeakMap<object, number>();
  #emitted = 0;
  #echoed = 0;

  constructor(host: SheetHost, rows: readonly Row[]) {
    super(createSheet(rows, Math.random().toString(36).slice(2)));
    this.#host = host;
    this.#ownArrays.set(rows, 0);
  }

  run(command: Command): Outcome {
    if (canChangeRows(command)) this.#host.catchUp();
    const { table } = this.#host.getContext();
    const outcome = runCommand(this.state, this.#host.getContext(), command);
    const { sheet, save, tableState, expand } = outcome;
    this.replace(sheet);

    if (save) void this.#send(save);
    this.#tellOwner(outcome);
    if (tableState) table.update(tableState);
    if (expand === 'all') table.setAllExpanded(true);
    else for (const id of expand ?? []) table.toggleExpanded(id as string);
    this.#host.present(outcome);
    return outcome;
  }

  /** Takes in the owner's rows, when the grid keeps its own for the save callbacks. */
  receiveRows(rows: readonly Row[]): void {
    const { saves } = this.state;
    const number = this.#ownArrays.get(rows) ?? -1;
    const isEcho = number > this.#echoed;
    if (isEcho) this.#echoed = number;
    if (isEcho || rows === saves.rows || (number >= 0 && saves.queue.length > 0)) return;
    this.run({ type: 'rowsReceived', rows });
  }

  #tellOwner({ step, rows }: Outcome): void {
    const { onChanges, onRowsChange, onUndo, onRedo } = this.#host.getContext().props;
    try {
      if (step) onChanges?.(step.changes);
      if (rows) {
        this.#ownArrays.set(rows, ++this.#emitted);
        onRowsChange?.(rows as Row[]);
      }
      if (step?.kind === 'undo') onUndo?.(step.changes);
      if (step?.kind === 'redo') onRedo?.(step.changes);
    } catch (error) {
      this.run({ type: 'notify', message: messageOf(error) });
    }
  }

  async #send({ kind, rows, changes }: SaveRequest): Promise<void> {
    // The owner hears of the edit first.
    await undefined;
    const callback = this.#host.getContext().props[SAVE_CALLBACKS[kind]];
    let answer: Command;
    try {
      const result = rows.length > 0 && callback ? await callback(rows, changes) : undefined;
      answer = { type: 'saveAccepted', ...readAnswer(result) };
    } catch (error) {
      answer = { type: 'saveRejected', error };
    }
    this.run(answer);
  }
}
