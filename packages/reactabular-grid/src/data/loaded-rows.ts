import type { Change } from 'edittabular';
import { byId, type Row } from '../row';

/** How many of the rows that a source has loaded are not among some others. */
export function countRemoved(
  loaded: readonly Row[],
  rows: readonly Row[],
  idField: string,
): number {
  if (loaded === rows) return 0;
  const ids = new Set(rows.map((row) => row[idField]));
  return loaded.filter((row) => !ids.has(row[idField])).length;
}

/**
 * The changes that make `edited` of the rows that a source has loaded. An update has every field, since the
 * table may have loaded the row again since.
 */
export function changesBetween(
  loaded: readonly Row[],
  edited: readonly Row[],
  idField: string,
): Change<Row>[] {
  if (loaded === edited) return [];
  const before = byId(loaded, idField);
  const changes = edited.flatMap((row, index): Change<Row>[] => {
    const id = row[idField];
    const old = before.get(id);
    if (id == null || old === row) return [];
    if (!old) return [{ type: 'insert', row, before: edited[index + 1]?.[idField] }];
    const emptied = Object.fromEntries(Object.keys(old).map((field) => [field, undefined]));
    const { [idField]: _id, ...values } = { ...emptied, ...row };
    return [{ type: 'update', id, values }];
  });
  for (const row of edited) before.delete(row[idField]);
  return changes.concat(
    [...before.keys()].flatMap((id) => (id == null ? [] : { type: 'remove', id })),
  );
}
