import { getField, valueText, type Change, type Fields } from '@rowpipe/common';
import { checkInsert, checkUpdate, isIdGenerated } from './check-changes';
import { changeError, conflictError, type Conflict } from './errors';
import { StoredRows } from './stored-rows';
import type { Target, Write } from './target';
import { skippedError } from './violations';
import { writeRows } from './write-rows';

export interface Saved<Row> {
  /** The inserted and updated rows as they now are, in the order of their first changes. */
  rows: Row[];
  /** The ids that the database replaced, for edittabular's `renameIds`. */
  ids: [from: unknown, to: unknown][];
}

type Insert = Extract<Change<Fields>, { type: 'insert' }>;
type Edit = Exclude<Change<Fields>, Insert>;

/** One attempt to save some changes, within a transaction. */
export class Save {
  /** All that has been written, for an error that comes only with the commit. */
  readonly writes: Write[] = [];
  readonly #target: Target;
  readonly #idField: string;
  readonly #stored: StoredRows;
  readonly #seen: Map<string | undefined, unknown>;
  readonly #ids = new Map<unknown, unknown>();
  readonly #saved = new Map<string | undefined, Fields>();

  constructor(target: Target, seen: readonly unknown[]) {
    this.#target = target;
    this.#idField = target.read.id.name;
    this.#stored = new StoredRows(target);
    this.#seen = new Map(
      seen.map((row) => [this.#stored.keyOf(getField(row, this.#idField)), row]),
    );
  }

  async run(changes: readonly Change<Fields>[]): Promise<Saved<Fields>> {
    const named = changes
      .filter(
        (change) => change.type !== 'insert' || !isIdGenerated(this.#target, this.#idOf(change)),
      )
      .map((change) => this.#idOf(change));
    await this.#stored.lock(
      named,
      changes.some(({ type }) => type === 'remove'),
    );
    await this.#stored.load(named);

    for (const run of this.#runsOf(changes)) {
      if (run[0]!.type === 'insert') await this.#insert(run as Insert[]);
      else await this.#edit(run as Edit[]);
    }
    return { rows: [...this.#saved.values()], ids: [...this.#ids] };
  }

  #idOf(change: Change<Fields>): unknown {
    return change.type === 'insert' ? change.row[this.#idField] : change.id;
  }

  #storedIdOf({ id }: Edit): unknown {
    return this.#ids.get(id) ?? id;
  }

  /** Changes of one kind, to different rows, that follow each other. They can be made together. */
  #runsOf(changes: readonly Change<Fields>[]): Change<Fields>[][] {
    const runs: Change<Fields>[][] = [];
    const keys = new Set<string | undefined>();
    for (const change of changes) {
      const key = this.#stored.keyOf(this.#idOf(change));
      if (runs.at(-1)?.[0]!.type !== change.type || (key !== undefined && keys.has(key))) {
        runs.push([]);
        keys.clear();
      }
      runs.at(-1)!.push(change);
      keys.add(key);
    }
    return runs;
  }

  async #insert(changes: readonly Insert[]): Promise<void> {
    const target = this.#target;
    const writes = changes.map((change) => {
      const id = this.#idOf(change);
      if (isIdGenerated(target, id) || !this.#stored.get(id))
        return checkInsert(target, change.row);
      const message = `There is already a row with the id ${valueText(id)}.`;
      throw changeError(message, [{ id, property: this.#idField, message }]);
    });
    const ids = await this.#write(writes);
    if (ids.length < writes.length && target.base.catalog.kind === 'table')
      throw skippedError(target, writes);
    if (ids.length !== writes.length || ids.includes(null))
      throw new Error(
        `sqlSaver: ${target.base.name} returned no id for a new row. If it is a view, name its table with baseTable.`,
      );

    const rows = await this.#readBack(ids);
    writes.forEach(({ id }, index) => {
      const stored = rows[index]![this.#idField];
      if (id != null && id !== stored) this.#ids.set(id, stored);
    });
  }

  async #edit(changes: readonly Edit[]): Promise<void> {
    const target = this.#target;
    const conflicts = changes.flatMap((change) => this.#conflictOf(change) ?? []);
    if (conflicts.length > 0) throw conflictError(conflicts);

    const ids = changes.map((change) => this.#storedIdOf(change));
    const writes = changes.map((change, index): Write => {
      const row = this.#stored.get(ids[index])!;
      if (change.type === 'update') return checkUpdate(target, change.id, row, change.values);
      return {
        type: 'remove',
        id: change.id,
        key: target.base.id.encode(row[this.#idField]),
        cells: [],
      };
    });
    await this.#stored.assertUnique(ids);
    await (changes[0]!.type === 'update' ? this.#update(writes, ids) : this.#remove(writes, ids));
  }

  async #update(writes: readonly Write[], ids: readonly unknown[]): Promise<void> {
    const { base } = this.#target;
    const written = await this.#write(writes.filter(({ cells }) => cells.length > 0));
    const rows = await this.#readBack(ids);
    if (base.catalog.kind !== 'table') return;

    // A trigger may pass over an update that would change nothing.
    const keys = new Set(written.map((id) => base.id.encode(id)));
    const isMade = ({ key, cells }: Write, row: Fields): boolean =>
      keys.has(key) ||
      cells.every(
        ({ property, parameter }) =>
          parameter === (row[property] == null ? null : base.field(property).encode(row[property])),
      );
    const skipped = writes.filter((write, index) => !isMade(write, rows[index]!));
    if (skipped.length > 0) throw skippedError(this.#target, skipped);
  }

  /** A row counts as removed once it has left the scope, as a trigger may only mark it as deleted. */
  async #remove(writes: readonly Write[], ids: readonly unknown[]): Promise<void> {
    await this.#write(writes);
    await this.#stored.load(ids);
    const skipped = writes.filter((_, index) => this.#stored.get(ids[index]));
    if (skipped.length > 0) throw skippedError(this.#target, skipped);
    for (const id of ids) this.#saved.delete(this.#stored.keyOf(id));
  }

  #conflictOf(change: Edit): Conflict | undefined {
    const { versionField, columns, read } = this.#target;
    const id = this.#storedIdOf(change);
    const key = this.#stored.keyOf(id);
    const row = this.#stored.get(id);
    const properties =
      change.type === 'update'
        ? Object.keys(change.values)
        : columns.slice(0, 1).map(({ property }) => `${property}`);
    if (!row) return { id, properties, message: `There is no row with the id ${valueText(id)}.` };
    if (!versionField || this.#saved.has(key)) return undefined;

    const version = getField(this.#seen.get(key), versionField);
    if (version === undefined)
      throw changeError(`seen has no ${versionField} for the row ${valueText(id)}.`);
    const { encode } = read.field(versionField);
    const isSame =
      version === row[versionField] ||
      (version !== null && encode(version) === encode(row[versionField] ?? 0));
    return isSame
      ? undefined
      : { id, row, properties, message: `Someone else has changed the row ${valueText(id)}.` };
  }

  #write(writes: readonly Write[]): Promise<unknown[]> {
    for (const write of writes) this.writes.push(write);
    return writeRows(this.#target, writes);
  }

  /** Reads written rows again, with the work of defaults and triggers. */
  async #readBack(ids: readonly unknown[]): Promise<Fields[]> {
    await this.#stored.load(ids);
    return ids.map((id) => {
      const row = this.#stored.get(id);
      if (!row) throw changeError('The change would put a row outside the rows that may be saved.');
      this.#saved.set(this.#stored.keyOf(id), row);
      return row;
    });
  }
}
