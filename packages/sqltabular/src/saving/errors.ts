import type { Fields } from '@rowpipe/common';

/** What a grid marks a cell by. */
export interface Problem {
  id: unknown;
  property: string;
  message: string;
}

/** A change that the table does not accept. */
export const changeError = (message: string, problems: Problem[] = [], cause?: unknown): Error =>
  Object.assign(new Error(message, cause ? { cause } : {}), { name: 'ChangeError', problems });

export const cellError = (message: string, id: unknown, property: string): Error =>
  changeError(message, [{ id, property, message }]);

/** A row that is not as the client saw it. */
export interface Conflict {
  id: unknown;
  message: string;
  /** How it is now, if it is still there. */
  row?: Fields;
  /** The cells to mark. */
  properties: string[];
}

/** `id` and `row` are those of the first conflict, and `rows` has all that are still there. */
export function conflictError(conflicts: readonly Conflict[]): Error {
  const { id, row, message } = conflicts[0]!;
  return Object.assign(new Error(message), {
    name: 'ConflictError',
    id,
    row,
    rows: conflicts.flatMap((conflict) => (conflict.row ? [conflict.row] : [])),
    problems: conflicts.flatMap((one) =>
      one.properties.map((property) => ({ id: one.id, property, message: one.message })),
    ),
  });
}
