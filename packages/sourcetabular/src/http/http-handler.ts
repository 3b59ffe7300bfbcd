import {
  assertArray,
  assertCount,
  assertFunction,
  assertTimeout,
  blameQuery,
  checkQuery,
  checkSummaryQuery,
  columnLookup,
  getField,
  isQueryError,
  NO_SUMMARIES,
  queryError,
  withTimeLimit,
  type Column,
  type QueryLimits,
  type RowQuery,
  type RowSource,
  type Summary,
  type TreeOptions,
} from '@rowpipe/common';
import { filter } from 'filtertabular/rows';
import { columnChildren } from 'table-resolver';
import { answer } from './answer';
import { answerSave, type SaveChanges } from './answer-save';
import { forAnyFramework, type HttpHandler } from './frameworks';
import { checkFilterable, checkLimits, checkSummarizable, completeLimits } from './limits';
import { keepLocalDays } from './local-days';
import { readQuestion } from './read-query';

export interface HttpHandlerOptions<Row> extends TreeOptions {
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
  const forJson = keepLocalDays(columns);
  const methods = save ? ['GET', 'POST', 'PATCH'] : ['GET', 'POST'];

  // A table loads a tree level by level only from a source that has summaries.
  const { idField = 'id', parentField = 'parent' } = options;
  const linkFields = source.summarize ? [idField, parentField] : [];

  function checkRules(query: RowQuery): void {
    checkLimits(query, limits);
    if (options.enforceFilterable) checkFilterable(query, lookup);
    blameQuery(() => filter({ where: query.where, columns: columns as Column[] }));
  }

  /** With no limit, one too many shows that the answer would not be whole. */
  const limitOf = ({ limit }: RowQuery): number => limit ?? limits.perPage + 1;

  function checkSize(count: number, noun: 'rows' | 'groups'): void {
    if (count > limits.perPage)
      throw queryError(`More than ${limits.perPage} ${noun} match. Ask for a page, with limit.`);
  }

  async function findRows(query: unknown, signal: AbortSignal): Promise<object> {
    checkQuery(query, lookup, linkFields);
    checkRules(query);
    const { rows, total, cursor } = await withTimeLimit({ signal, timeout }, (context) =>
      source({ ...query, limit: limitOf(query) }, context),
    );
    checkSize(rows.length, 'rows');
    return { rows: forJson(rows), total, cursor };
  }

  async function summarize(query: unknown, signal: AbortSignal): Promise<Summary> {
    if (!source.summarize) throw queryError(NO_SUMMARIES);
    checkSummaryQuery(query, lookup, linkFields);
    checkRules(query);
    if (query.by.length > limits.levels)
      throw queryError(`by may have at most ${limits.levels} properties.`);
    if (options.enforceFilterable) checkSummarizable(query, lookup);
    const { groups, total } = await withTimeLimit({ signal, timeout }, (context) =>
      source.summarize!({ ...query, limit: limitOf(query) }, context),
    );
    checkSize(groups.length, 'groups');
    return { groups, total };
  }

  return forAnyFramework(async (request, signal) => {
    if (!methods.includes(request.method)) {
      const error = `Use ${methods.slice(0, -1).join(', ')} or ${methods.at(-1)}.`;
      return answer(405, { error }, { allow: methods.join(', ') });
    }
    const isSave = request.method === 'PATCH';
    try {
      if (isSave) return await answerSave(request, save!, maxSaveBytes, forJson);
      const { kind, query } = await readQuestion(request);
      const body = await (kind === 'rows' ? findRows : summarize)(query, signal);
      return answer(200, body, cacheControl ? { 'cache-control': cacheControl } : {});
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
