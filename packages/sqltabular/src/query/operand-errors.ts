import { queryError } from '@rowpipe/common';
import { sql } from 'kysely';
import type { Database } from '../engines/engine';
import { isDataError } from '../engines/postgres/violations';
import type { Operand } from './conditions';

/** The error to throw for one of the database's. If an operand was not of its column's type, it says which. */
export async function blameOperand(
  error: unknown,
  db: Database,
  operands: readonly Operand[],
): Promise<unknown> {
  if (!isDataError(error) || operands.length === 0) return error;
  // The error has ended the caller's transaction, so nothing more can be asked.
  if (db.isTransaction)
    return Object.assign(queryError("A condition's value is not of its column's type."), {
      cause: error,
    });

  const fails = (some: readonly Operand[]): Promise<boolean> =>
    sql`select 1 from (values ${sql.join(some.map(({ parameter }) => sql`(cast(${parameter} as text))`))}) as operands(value) order by value`
      .execute(db)
      .then(() => false, isDataError);
  let suspects = operands;
  while (suspects.length > 1) {
    const half = suspects.slice(0, suspects.length >> 1);
    suspects = (await fails(half)) ? half : suspects.slice(half.length);
  }
  return (await fails(suspects)) ? suspects[0]!.refusal() : error;
}
