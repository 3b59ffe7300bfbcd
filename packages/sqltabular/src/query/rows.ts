import { sql } from 'kysely';
import type { Execute, Sql } from '../engines/engine';
import type { ReadTable } from '../table';
import { allOf, TRUE } from './logic';

/** The rows that match a query, and how to read them. */
export interface MatchingRows {
  table: ReadTable;
  /** The table, or each of its shards. A statement reads them apart, so that each does its own share of the work. */
  parts: readonly Sql[];
  conditions: Sql;
  /** See `Engine.checkpoint`. */
  checkpoint: Sql;
  execute: Execute;
}

/** A name that no Kysely plugin changes. */
export const named = (name: string, index: number): Sql => sql.raw(name + index);

export const unionOf = (selects: readonly Sql[]): Sql => sql.join(selects, sql` union all `);

export const whereOf = (
  { checkpoint, conditions }: MatchingRows,
  tests: readonly Sql[] = [],
): Sql => allOf([...tests, checkpoint, conditions]);

/** Counts the matching rows that pass one of some lists of tests. No row may pass two. */
export async function countRows(
  rows: MatchingRows,
  testLists: readonly (readonly Sql[])[] = [[]],
): Promise<number> {
  const counts = testLists.flatMap((tests) => {
    // SQLite counts a whole table quickly only if there is no condition at all.
    const isWhole = rows.conditions === TRUE && tests.length === 0;
    const clause = isWhole ? sql`` : sql`where ${whereOf(rows, tests)}`;
    return rows.parts.map((part) => sql`select count(*) as total from ${part} ${clause}`);
  });
  const records = await rows.execute(unionOf(counts));
  return records.reduce((sum, { total }) => sum + Number(total), 0);
}
