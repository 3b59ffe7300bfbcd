import { isEditable, isSameValue, treeFields, type Change, type Column } from '@rowpipe/common';
import { valueAt } from '../changes/paths';
import type { Entry } from './entry';

/** A cell, or with no `property` a row, that an undo or a redo left alone. */
export interface Conflict {
  id: unknown;
  property?: string;
}

export interface ConflictOptions<Row> {
  /** @default 'id' */
  idField?: string;
  /** With `keepNewer`, only a change in an editable one of these keeps a row from being removed. @default every field */
  columns?: readonly Column<Row>[];
}

/** The properties in which a newer value keeps a row from being removed. */
function watchedProperties<Row>(row: Row, columns: readonly Column<Row>[] | undefined): string[] {
  if (!columns) return Object.keys(Object(row));
  return columns
    .filter((column) => isEditable({ column })(row))
    .map(({ property }) => String(property));
}

/** An entry's changes without those that would overwrite what someone else has done since. */
export function withoutConflicts<Row>(
  caller: string,
  entry: Entry<Row>,
  rows: readonly Row[],
  options: ConflictOptions<Row>,
): { changes: Change<Row>[]; skipped: Conflict[] } {
  const { idOf } = treeFields(caller, options);
  const versions = new Map<unknown, Row[]>();
  for (const row of entry.rows ?? [])
    versions.set(idOf(row), [...(versions.get(idOf(row)) ?? []), row]);

  const inserted = new Set(entry.changes.flatMap((one) => ('row' in one ? [idOf(one.row)] : [])));
  const removed = new Set(entry.changes.flatMap((one) => (one.type === 'remove' ? [one.id] : [])));
  const ids = new Set(entry.changes.map((one) => ('row' in one ? idOf(one.row) : one.id)));
  const current = new Map(rows.filter((row) => ids.has(idOf(row))).map((row) => [idOf(row), row]));

  function isNewer(row: Row, property: string): boolean {
    const isSame = (version: Row): boolean =>
      isSameValue(valueAt(version, property), valueAt(row, property));
    return versions.get(idOf(row))?.some(isSame) === false;
  }

  function isBlocked(change: Change<Row>): boolean {
    if (change.type === 'insert')
      return current.has(idOf(change.row)) && !removed.has(idOf(change.row));
    if (change.type !== 'remove') return false;
    const row = current.get(change.id);
    if (row === undefined) return !inserted.has(change.id);
    return watchedProperties(row, options.columns).some((property) => isNewer(row, property));
  }

  // A row that gets another id is removed and inserted. Half of that would lose it or double it.
  const isSwapBlocked = inserted.size > 0 && removed.size > 0 && entry.changes.some(isBlocked);
  const skipped: Conflict[] = [];

  const changes = entry.changes.flatMap((change): Change<Row>[] => {
    if (change.type !== 'update') {
      if (!isSwapBlocked && !isBlocked(change)) return [change];
      skipped.push({ id: change.type === 'insert' ? idOf(change.row) : change.id });
      return [];
    }
    const { id } = change;
    if (inserted.has(id)) return [change];
    const row = current.get(id);
    const values = Object.entries(change.values).filter(([property, value]) => {
      if (row !== undefined && !isNewer(row, property)) return true;
      const isRestored = row !== undefined && isSameValue(valueAt(row, property), value);
      if (!isRestored) skipped.push({ id, property });
      return false;
    });
    return values.length > 0 ? [{ ...change, values: Object.fromEntries(values) }] : [];
  });
  return { changes, skipped };
}
