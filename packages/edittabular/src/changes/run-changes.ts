import {
  assertArray,
  assertChanges,
  idOfChange,
  treeFields,
  valueText,
  type Change,
} from '@rowpipe/common';
import { valuesBefore, withValues } from './paths';
import { REPEATED, RowList } from './row-list';

export interface RunOptions<Row> {
  changes: readonly Change<Row>[];
  idField?: string;
  /** Passes over a change whose row is gone or is there already, for rows that may have seen it. */
  isLenient?: boolean;
}

/** `onInverse` gets the change that undoes each one. */
export function runChanges<Row>(
  caller: string,
  options: RunOptions<Row>,
  rows: readonly Row[],
  onInverse?: (change: Change<Row>) => void,
): Row[] {
  const { changes, isLenient } = options;
  const { idOf, idField } = treeFields(caller, options);
  assertChanges(caller, changes, idOf);
  assertArray(caller, 'rows', rows);
  if (changes.length === 0) return rows as Row[];

  const inserts = changes.filter((change) => change.type === 'insert');
  const ids = new Set(changes.map((change) => idOfChange(change, idOf)));
  for (const { before } of inserts) if (before != null) ids.add(before);
  const list = new RowList(rows, ids, idOf, inserts.length);

  function placeOf(id: unknown): number | undefined {
    const place = list.places.get(id);
    if (place === REPEATED)
      throw new Error(`More than one row has the ${idField} ${valueText(id)}.`);
    if (place === undefined && !isLenient)
      throw new Error(`No row has the ${idField} ${valueText(id)}.`);
    return place;
  }

  function run(change: Change<Row>): void {
    const id = idOfChange(change, idOf);
    if (change.type === 'insert') {
      if (list.places.has(id) && isLenient) return;
      if (list.places.has(id))
        throw new Error(`A row has the ${idField} ${valueText(id)} already.`);
      list.insert(id, change.row, change.before == null ? undefined : placeOf(change.before));
      return onInverse?.({ type: 'remove', id });
    }

    const place = placeOf(id);
    if (place === undefined) return;
    const row = list.items[place]!;
    if (change.type === 'remove') {
      const before = idOf(list.remove(id));
      return onInverse?.({ type: 'insert', row, ...(before != null && { before }) });
    }
    list.items[place] = withValues(row, change.values);
    if (idOf(list.items[place]) !== id)
      throw new Error(`An update cannot change a row's ${idField}.`);
    onInverse?.({ type: 'update', id, values: valuesBefore(row, Object.keys(change.values)) });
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
  return list.toRows();
}

export function runWithInverse<Row>(
  caller: string,
  options: RunOptions<Row>,
  given: readonly Row[],
): { rows: Row[]; inverse: Change<Row>[] } {
  const inverse: Change<Row>[] = [];
  const rows = runChanges(caller, options, given, (change) => inverse.push(change));
  return { rows, inverse: inverse.reverse() };
}
