import { getField } from '@rowpipe/common';
import { sql } from 'kysely';
import type { Database, Violation, WrittenCell } from '../engine';
import { pragmaArguments } from './catalog';

/** By the start of the message, which every driver passes on. */
const VIOLATIONS: readonly [RegExp, Violation][] = [
  [/UNIQUE constraint failed/, 'unique'],
  [/FOREIGN KEY constraint failed/, 'reference'],
  [/NOT NULL constraint failed/, 'required'],
  [/CHECK constraint failed/, 'rule'],
  [/cannot store \w+ value in|datatype mismatch/, 'type'],
  [/string or blob too big/, 'length'],
];

export function violationOf(error: unknown): Violation | undefined {
  const message = String(getField(error, 'message'));
  const known = VIOLATIONS.find(([pattern]) => pattern.test(message))?.[1];
  return (
    known ?? (String(getField(error, 'code')).startsWith('SQLITE_CONSTRAINT') ? 'rule' : undefined)
  );
}

/** The message names the columns, or has the text of the check. A foreign key's names nothing. */
export async function columnsOf(
  error: unknown,
  db: Database,
  table: string,
  cells: readonly WrittenCell[],
): Promise<string[]> {
  if (violationOf(error) === 'reference') {
    const keys = sql`pragma_foreign_key_list(${sql.join(pragmaArguments(table))})`;
    const { rows } = await sql<{ name: string }>`select "from" as name from ${keys}`.execute(db);
    return rows.map(({ name }) => name);
  }
  const subject = String(getField(error, 'message')).replace(/^.*?(failed: | column )/, '');
  const words = subject.split(/[^\p{L}\p{N}_]+/u);
  return [
    ...words,
    ...cells
      .map(({ column }) => column.column)
      .filter((name) => subject.includes(`.${name}`) && !/^\w+$/.test(name)),
  ];
}
