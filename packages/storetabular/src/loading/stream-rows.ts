import { isQueryError, type RowPage, type RowQuery, type RowSource } from '@rowpipe/common';
import { assertPage } from './pages';

/** Within the default limit of `httpHandler`. */
export const BATCH_SIZE = 500;
/** For a server that refuses as many. */
const SMALL_BATCH_SIZE = 100;

export interface RowBatch<Row> {
  rows: Row[];
  /** The number of rows in all batches, if it is known. */
  total: number | undefined;
}

/** Reads all the rows of a query, one page after the other. */
export async function* streamRows<Row>(
  source: RowSource<Row>,
  query: Pick<RowQuery, 'search' | 'where' | 'sort'>,
  signal: AbortSignal | undefined,
): AsyncGenerator<RowBatch<Row>> {
  let limit = BATCH_SIZE;
  let count = 0;
  let cursor: string | undefined;
  let total: number | undefined;

  async function ask(): Promise<RowPage<Row>> {
    const start = cursor === undefined ? { offset: count } : { cursor };
    try {
      return await source({ ...query, limit, ...start }, { signal });
    } catch (error) {
      if (!isQueryError(error) || limit === SMALL_BATCH_SIZE) throw error;
      limit = SMALL_BATCH_SIZE;
      return ask();
    }
  }

  for (;;) {
    signal?.throwIfAborted();
    const page = await ask();
    signal?.throwIfAborted();
    assertPage('streamRows', page);
    count += page.rows.length;
    total = page.total ?? total;
    if (page.rows.length > 0) yield { rows: page.rows, total };

    const next = page.cursor ?? undefined;
    // A server may return fewer rows than it was asked for, and still have more. One that returns more has ignored the limit.
    const hasNoMore =
      cursor !== undefined || count >= (total ?? Infinity) || page.rows.length === 0;
    const isLast = next === undefined ? hasNoMore || page.rows.length > limit : next === cursor;
    if (isLast) return;
    cursor = next;
  }
}
