import type { Fields, RowPage, RowQuery } from '@rowpipe/common';
import { sql } from 'kysely';
import type { Execute, Sql } from '../engines/engine';
import type { ReadTable } from '../table';
import { writeCursor, type Position } from './cursor';
import { allOf, TRUE } from './logic';
import type { Key } from './order';
import { selectPage } from './page';

export interface CompiledQuery {
  query: RowQuery;
  keys: readonly Key[];
  conditions: Sql;
  /** See `Engine.checkpoint`. */
  checkpoint: Sql;
  start: Position;
  /** Whether the page has a `total`. */
  count: boolean;
}

/** Reads one page, and counts the rows unless that is known from the page or its cursor. */
export async function readPage(
  execute: Execute,
  table: ReadTable,
  compiled: CompiledQuery,
): Promise<RowPage<Fields>> {
  const { query, keys, conditions, checkpoint, start, count } = compiled;
  const where = allOf([checkpoint, conditions]);
  const limit = Math.min(query.limit ?? Infinity, Number.MAX_SAFE_INTEGER - 1);
  const offset = start.after ? 0 : start.count;

  // One row too many shows that there is a next page.
  const records = await execute(
    selectPage(table, { keys, where, after: start.after, offset, limit: limit + 1 }),
  );
  const page = records.slice(0, limit);
  const last = page.at(-1);
  const hasMore = records.length > limit;
  const passed = start.count + page.length;

  async function countRows(): Promise<number> {
    // Rows may have come or gone since the first page. The total never contradicts those that were returned.
    if (start.total !== undefined) return hasMore ? Math.max(start.total, passed + 1) : passed;
    if (!hasMore && !start.after && (last || offset === 0)) return passed;
    // SQLite counts a whole table quickly only if there is no condition at all.
    const clause = conditions === TRUE ? sql`` : sql`where ${where}`;
    const [row] = await execute(sql`select count(*) as total from ${table.from} ${clause}`);
    return Number(row!.total);
  }
  const total = count ? await countRows() : undefined;
  const after = last ? keys.map((_, at) => last[`last${at}`]) : start.after;
  return {
    rows: page.map(table.toRow),
    ...(count && { total }),
    ...(hasMore && { cursor: writeCursor({ count: passed, after, total }, query) }),
  };
}
