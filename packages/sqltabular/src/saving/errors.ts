import type { Fields } from '@rowpipe/common';

/** A change that the table does not take. With a `property`, a grid marks that cell. */
export const changeError = (message: string, id?: unknown, property?: string): Error =>
  Object.assign(new Error(message), {
    name: 'ChangeError',
    problems: property === undefined ? [] : [{ id, property, message }],
  });

/** The row is not as the client saw it. `row` is how it is now, if it is still there. */
export const conflictError = (message: string, id: unknown, row?: Fields): Error =>
  Object.assign(new Error(message), { name: 'ConflictError', id, row });
