import {
  assertArray,
  assertCount,
  assertFunction,
  assertTimeout,
  blameQuery,
  checkQuery,
  columnLookup,
  getField,
  isQueryError,
  queryError,
  withTimeLimit,
  type Column,
  type QueryLimits,
  type RowPage,
  type RowSource,
} from '@rowpipe/common';
import { filter } from 'filtertabular/rows';
import { columnChildren } from 'table-resolver';
import { answer } from './answer';
import { answerSave, type SaveChanges } from './answer-save';
import { forAnyFramework, type HttpHandler } from './frameworks';
import { checkFilterable, checkLimits, completeLimits } from './limits';
import { readQuery } from './read-query';

export interface HttpHandlerOptions<Row> {
  source: RowSource<Row>;
  /** What a client may search, filter and sort by. */
  columns: readonly Column<Row>[];
  /** Saves the changes of a PATCH, which `httpSaver` sends. sqltabular's `sqlSaver` makes such a function. */
  save?: SaveChanges<NoInfer<Row>>;
  limits?: QueryLimits;
  /** A query is aborted after this many milliseconds, or with `Infinity` never. @default 10000 */
  timeout?: number;
  /** The most bytes in the body of a save. @default 16 MiB */
  maxSaveBytes?: number;
  /** Refuses a condition on a column with `filterable: false`, and a search of that column alone. @default false */
  enforceFilterable?: boolean;
  /** The header for pages of rows. Change it only for rows that are the same for everyone. @default 'private, no-store' */
  cacheControl?: string;
  /** Gets what the source or `save` threw. The client is told only that it failed. @default console.error */
  onError?(error: unknown, request: Request): void;
}

/**
 * The server half of `httpSource` and `httpSaver`: a route that checks a query and asks a source.
 *
 * @example export const GET = httpHandler({ source: arraySource({ rows, columns }), columns });
 */
export function httpHandler<Row>(options: HttpHandlerOptions<Row>): HttpHandler {
  assertFunction('httpHandler', 'source', options?.source);
  assertArray('httpHandler', 'columns', options.columns);
  const { source, save, timeout = 10_000, maxSaveBytes = 16 * 2 ** 20, cacheControl } = options;
  const { onError = (error) => console.error(error) } = options;
  if (save !== undefined) assertFunction('httpHandler', 'save', save);
  assertTimeout('httpHandler', timeout);
  assertCount('httpHandler', 'maxSaveBytes', maxSaveBytes, 1);
  const columns = columnChildren({ columns: options.columns });
  const lookup = columnLookup(columns);
  const limits = completeLimits(options.limits);
  const methods = save ? ['GET', 'POST', 'PATCH'] : ['GET', 'POST'];

  async function ask(request: Request, signal: AbortSignal): Promise<RowPage<Row>> {
    const query = await readQuery(request);
    checkQuery(query, lookup);
    checkLimits(query, limits);
    if (options.enforceFilterable) checkFilterable(query, lookup);
    blameQuery(() => filter({ where: query.where, columns: columns as Column[] }));

    // With no limit, one row too many shows that the answer would not be whole.
    const { limit = limits.perPage + 1 } = query;
    const { rows, total, cursor } = await withTimeLimit({ signal, timeout }, (context) =>
      source({ ...query, limit }, context),
    );
    if (rows.length > limits.perPage)
      throw queryError(`More than ${limits.perPage} rows match. Ask for a page, with limit.`);
    return { rows, total, cursor };
  }

  return forAnyFramework(async (request, signal) => {
    if (!methods.includes(request.method)) {
      const error = `Use ${methods.slice(0, -1).join(', ')} or ${methods.at(-1)}.`;
      return answer(405, { error }, { allow: methods.join(', ') });
    }
    const isSave = request.method === 'PATCH';
    try {
      if (isSave) return await answerSave(request, save!, maxSaveBytes);
      return answer(
        200,
        await ask(request, signal),
        cacheControl ? { 'cache-control': cacheControl } : {},
      );
    } catch (error) {
      if (!isSave && isQueryError(error)) return answer(400, { error: error.message });
      if (isSave || !signal.aborted) onError(error, request);
      if (getField(error, 'isTimeLimit')) return answer(503, { error: (error as Error).message });
      return answer(500, {
        error: isSave ? 'The changes could not be saved.' : 'The rows could not be read.',
      });
    }
  });
}
