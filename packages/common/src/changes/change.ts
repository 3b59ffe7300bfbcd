import type { Reader } from '../cells/fields';
import { isObject } from '../cells/values';
import { assertArray, assertObject, optionError } from '../options/errors';

/** One edit to rows, by id. */
export type Change<Row = unknown> =
  | {
      type: 'update';
      id: unknown;
      /** By property, which may be dotted. `undefined` removes a field. */
      values: Readonly<Record<string, unknown>>;
    }
  | {
      type: 'insert';
      row: Row;
      /** The id of the row that it goes before. @default the end */
      before?: unknown;
    }
  | { type: 'remove'; id: unknown };

/** Stands for the place of an id that more than one row has. */
export const REPEATED = -2;

export const idOfChange = (change: Change, idOf: Reader): unknown =>
  change.type === 'insert' ? idOf(change.row) : change.id;

export function assertChanges(caller: string, changes: readonly Change[], idOf: Reader): void {
  assertArray(caller, 'changes', changes);
  changes.forEach((change, index) => {
    const place = `changes[${index}]`;
    if (!isObject(change) || !['update', 'insert', 'remove'].includes(change.type))
      throw optionError(caller, `${place}.type`, '"update", "insert" or "remove"', change?.type);
    if (change.type === 'update') assertObject(caller, `${place}.values`, change.values);
    if (change.type === 'insert') assertObject(caller, `${place}.row`, change.row);
    if (idOfChange(change, idOf) == null) throw new Error(`${caller}: ${place} has no id.`);
  });
}
