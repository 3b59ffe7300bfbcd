import {
  assertArray,
  assertChanges,
  idOfChange,
  REPEATED,
  treeFields,
  valueText,
  type Change,
} from '@rowpipe/common';
import { valuesBefore, withValues } from './paths';
import { RowList } from './row-list';

export interface RunOptions<Row> {
  changes: readonly Change<Row>[];
  idField?: string;
  /** Passes over a change whose row is gone or is there already, for rows that may have seen it. */
  isLenient?: boolean;
}

/** Rows while changes are made to them. A place is any number that stays with its row. */
export interface EditedRows<Row> {
  /** The place of the row with an id, if there is one, or `REPEATED`. */
  placeOf(id: unknown): number | undefined;
  at(place: number): Row;
  replace(place: number, row: Row): void;
  insert(id: unknown, row: Row, before: number | undefined): void;
  /** May return the row that followed it, which an inverse needs. */
  remove(id: unknown, place: number): Row | undefined;
}

/** Gets the change that undoes one, and the row as that one left it, unless it was removed. */
type OnInverse<Row> = (change: Change<Row>, row?: Row) => void;

/** Makes checked changes to `list`, and throws at the first that cannot be made. */
export function changeRows<Row>(
  caller: string,
  options: RunOptions<Row>,
  list: EditedRows<Row>,
  onInverse?: OnInverse<Row>,
): void {
  const { changes, isLenient } = options;
  const { idOf, idField } = treeFields(caller, options);

  function placeOf(id: unknown): number | undefined {
    const place = list.placeOf(id);
    if (place === REPEATED)
      throw new Error(`More than one row has the ${idField} ${valueText(id)}.`);
    if (place === undefined && !isLenient)
      throw new Error(`No row has the ${idField} ${valueText(id)}.`);
    return place;
  }

  function run(change: Change<Row>): void {
    const id = idOfChange(change, idOf);
    if (change.type === 'insert') {
      const exists = list.placeOf(id) !== undefined;
      if (exists && isLenient) return;
      if (exists) throw new Error(`A row has the ${idField} ${valueText(id)} already.`);
      list.insert(id, change.row, change.before == null ? undefined : placeOf(change.before));
      return onInverse?.({ type: 'remove', id }, change.row);
    }

    const place = placeOf(id);
    if (place === undefined) return;
    const row = list.at(place);
    if (change.type === 'remove') {
      const before = idOf(list.remove(id, place));
      return onInverse?.({ type: 'insert', row, ...(before != null && { before }) });
    }
    const updated = withValues(row, change.values);
    if (idOf(updated) !== id) throw new Error(`An update cannot change a row's ${idField}.`);
    list.replace(place, updated);
    onInverse?.(
      { type: 'update', id, values: valuesBefore(row, Object.keys(change.values)) },
      updated,
    );
  }

  changes.forEach((change, index) => {
    try {
      run(change);
    } catch (cause) {
      throw new Error(
        `${caller}: Nothing was changed, as changes[${index}] cannot be made. ${(cause as Error).message}`,
        { cause },
      );
    }
  });
}

/** `changeRows` for an array, which it does not change. */
export function runChanges<Row>(
  caller: string,
  options: RunOptions<Row>,
  rows: readonly Row[],
  onInverse?: OnInverse<Row>,
): Row[] {
  const { changes } = options;
  const { idOf } = treeFields(caller, options);
  assertChanges(caller, changes, idOf);
  assertArray(caller, 'rows', rows);
  if (changes.length === 0) return rows as Row[];

  const inserts = changes.filter((change) => change.type === 'insert');
  const ids = new Set(changes.map((change) => idOfChange(change, idOf)));
  for (const { before } of inserts) if (before != null) ids.add(before);
  const list = new RowList(rows, ids, idOf, inserts.length);
  changeRows(caller, options, list, onInverse);
  return list.toRows();
}

export function runWithInverse<Row>(
  caller: string,
  options: RunOptions<Row>,
  given: readonly Row[],
): { rows: Row[]; inverse: Change<Row>[]; written: Row[] } {
  const { idOf } = treeFields(caller, options);
  const inverse: Change<Row>[] = [];
  const written = new Map<unknown, Row>();
  const rows = runChanges(caller, options, given, (change, row) => {
    inverse.push(change);
    if (row === undefined) written.delete(idOfChange(change, idOf));
    else written.set(idOf(row), row);
  });
  return { rows, inverse: inverse.reverse(), written: [...written.values()] };
}
