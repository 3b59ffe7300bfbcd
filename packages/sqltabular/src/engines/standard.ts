import { sql } from 'kysely';
import type { Engine } from './engine';

/** What SQLite and a single PostgreSQL server write alike. */
export function standardSql(
  binary: Engine['binary'],
): Pick<Engine, 'compareText' | 'not' | 'nullIfEmpty'> {
  return {
    compareText: (text, sign, operand) => sql`${binary(text)} ${sql.raw(sign)} ${operand}`,
    not: (test) => sql`(${test}) is not true`,
    nullIfEmpty: (text) => sql`nullif(${text}, '')`,
  };
}
