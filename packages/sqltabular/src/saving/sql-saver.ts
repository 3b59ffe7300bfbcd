import {
  assertArray,
  assertChanges,
  assertCount,
  columnLookup,
  getField,
  valueText,
  type Change,
  type Column,
  type Fields,
} from '@rowpipe/common';
import type { Database } from '../engines/engine';
import { openTable } from '../table';
import { checkTableOptions, type SqlTableOptions } from '../table-options';
import { atomically } from './atomically';
import { changeError, conflictError } from './errors';
import { rowWriter, type RowWriter } from './row-writer';

export interface SqlSaverOptions<Row> extends SqlTableOptions<Row> {
  /** The most changes in one save, or `Infinity`. @default 10000 */
  maxChanges?: number;
}

export interface Saved<Row> {
  /** The inserted and updated rows as they now are, in the order of their first changes. */
  rows: Row[];
  /** The ids that the database replaced, for edittabular's `renameIds`. */
  ids: [from: unknown, to: unknown][];
}

/** `seen` is the changed rows as the client has them. With a `versionField`, it is required. */
export type SqlSaver<Row> = (
  changes: readonly Change<Partial<Row>>[],
  context?: { seen?: readonly Partial<Row>[] },
) => Promise<Saved<Row>>;

async function runChanges(
  writer: RowWriter,
  changes: readonly Change[],
  seen: readonly unknown[],
  { idField = 'id', versionField }: { idField?: string; versionField?: string },
): Promise<Saved<Fields>> {
  const seenById = new Map(seen.map((row) => [getField(row, idField), row]));
  const ids = new Map<unknown, unknown>();
  const saved = new Map<unknown, Fields>();

  async function existing(id: unknown): Promise<Fields> {
    const row = await writer.find(id);
    if (!row) throw conflictError(`There is no row with the id ${valueText(id)}.`, id);
    if (!versionField || saved.has(id)) return row;
    const version = getField(seenById.get(id), versionField);
    if (version === undefined)
      throw changeError(`seen has no ${versionField} for the row ${valueText(id)}.`);
    if (version !== row[versionField])
      throw conflictError(`Someone else has changed the row ${valueText(id)}.`, id, row);
    return row;
  }

  for (const change of changes) {
    if (change.type === 'insert') {
      const row = await writer.insert(change.row as Fields);
      const given = getField(change.row, idField);
      if (given != null && given !== row[idField]) ids.set(given, row[idField]);
      saved.set(row[idField], row);
      continue;
    }
    const id = ids.get(change.id) ?? change.id;
    const row = await existing(id);
    if (change.type === 'update') {
      saved.set(id, await writer.update(row, change.values));
    } else {
      await writer.remove(row);
      saved.delete(id);
    }
  }
  return { rows: [...saved.values()], ids: [...ids] };
}

/**
 * Makes a function that saves edittabular's changes in one transaction: all of them, or none.
 *
 * @example await sqlSaver({ db, table: 'cities', columns })([{ type: 'remove', id: 7 }])
 */
export function sqlSaver<Row = Fields>(options: SqlSaverOptions<Row>): SqlSaver<Row> {
  const columns = checkTableOptions('sqlSaver', options) as unknown as Column<Fields>[];
  const lookup = columnLookup(columns);
  const { db, maxChanges = 10_000 } = options;
  if (maxChanges !== Infinity) assertCount('sqlSaver', 'maxChanges', maxChanges, 1);
  const own = { ...options, columns };

  return async (changes, { seen = [] } = {}) => {
    try {
      // The database can give a new row its id.
      assertChanges('sqlSaver', changes, () => true);
      assertArray('sqlSaver', 'seen', seen);
    } catch (error) {
      throw changeError((error as Error).message);
    }
    if (changes.length > maxChanges)
      throw changeError(`A save takes at most ${maxChanges} changes.`);

    const table = await openTable('sqlSaver', own, columns);
    const save = (transaction: Database): Promise<Saved<Fields>> =>
      runChanges(rowWriter(transaction, table, lookup, own), changes, seen, options);
    try {
      return (await atomically(db, save)) as Saved<Row>;
    } catch (error) {
      // PostgreSQL's class of errors for a value that is too long, too large or not of an enum.
      if (!/^22\w{3}$/.test(String(getField(error, 'code')))) throw error;
      throw changeError(`A value does not fit its column: ${(error as Error).message}.`);
    }
  };
}
