import type { Fields, RowPage, RowQuery } from '@rowpipe/common';
import { writeCursor, type Position } from './cursor';
import type { Key } from './order';
import { selectPage } from './page';
import { countRows, type MatchingRows } from './rows';
import { keysOf, seek } from './seek';

export interface CompiledQuery {
  query: RowQuery;
  keys: readonly Key[];
  start: Position;
  /** Whether the page has a `total`. */
  count: boolean;
}

/** Reads one page, and counts the rows unless that is known from the page or its cursor. */
export async function readPage(
  rows: MatchingRows,
  { query, keys, start, count }: CompiledQuery,
): Promise<RowPage<Fields>> {
  const limit = Math.min(query.limit ?? Infinity, 2 ** 52);
  let counting: Promise<number> | undefined;
  const countAll = (): Promise<number> => (counting ??= countRows(rows));

  const from = start.after
    ? { after: start.after, offset: 0 }
    : await seek(rows, keys, start.count, countAll);
  // One row too many shows that there is a next page.
  const records = from
    ? await rows.execute(selectPage(rows, { ...from, keys, limit: limit + 1 }))
    : [];
  const page = records.slice(0, limit);
  const last = page.at(-1);
  const hasMore = records.length > limit;
  const passed = start.count + page.length;

  async function readTotal(): Promise<number> {
    // Rows may have come or gone since the first page. The total never contradicts those that were returned.
    if (start.total !== undefined) return hasMore ? Math.max(start.total, passed + 1) : passed;
    const isCounted = !hasMore && !start.after && (last || start.count === 0);
    return isCounted ? passed : countAll();
  }
  const total = count ? await readTotal() : undefined;
  const after = last ? keysOf(last, keys) : start.after;
  return {
    rows: page.map(rows.table.toRow),
    ...(count && { total }),
    ...(hasMore && { cursor: writeCursor({ count: passed, after, total }, query) }),
  };
}
