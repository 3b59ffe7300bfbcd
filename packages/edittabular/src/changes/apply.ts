import { assertArray, type Change } from '@rowpipe/common';
import { runChanges, runWithInverse } from './run-changes';

export interface ChangeOptions<Row> {
  /** They are made in order, so one can build on another. */
  changes: readonly Change<Row>[];
  /** @default 'id' */
  idField?: string;
}

interface ApplyOptions<Row> extends ChangeOptions<Row> {
  /** Skips a change whose row is gone, and an insert whose row is there already. @default false */
  skipConflicts?: boolean;
}

/**
 * Makes all the changes, or throws and makes none. Rows that they do not touch stay the same objects.
 *
 * @example apply({ changes: [{ type: 'update', id: 1, values: { name: 'Oslo' } }] })(rows)
 */
export function apply<Row>(
  options: ApplyOptions<Row>,
): <Input extends Row>(rows: readonly Input[]) => ([unknown] extends [Row] ? Input : Row)[];
export function apply(options: ApplyOptions<unknown>): (rows: readonly unknown[]) => unknown[] {
  assertArray('apply', 'changes', options?.changes);
  const { changes, idField, skipConflicts: isLenient } = options;
  return (rows) => runChanges('apply', { changes, idField, isLenient }, rows);
}

/**
 * The changes that undo these. It takes the rows from before they are applied.
 *
 * @example invert({ changes: [{ type: 'remove', id: 1 }] })([{ id: 1 }]) // [{ type: 'insert', row: { id: 1 } }]
 */
export function invert<Row>(
  options: ChangeOptions<Row>,
): <Input extends Row>(rows: readonly Input[]) => Change<[unknown] extends [Row] ? Input : Row>[];
export function invert(options: ChangeOptions<unknown>): (rows: readonly unknown[]) => Change[] {
  assertArray('invert', 'changes', options?.changes);
  const { changes, idField } = options;
  return (rows) => runWithInverse('invert', { changes, idField }, rows).inverse;
}
