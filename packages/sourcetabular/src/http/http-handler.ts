import {
  assertArray,
  assertFunction,
  blameQuery,
  checkQuery,
  columnLookup,
  isQueryError,
  queryError,
  type Column,
  type QueryLimits,
  type RowPage,
  type RowSource,
} from '@rowpipe/common';
import { filter } from 'filtertabular/rows';
import { columnChildren } from 'table-resolver';
import { checkLimits, completeLimits } from './limits';
import { readQuery } from './read-query';

export interface HttpHandlerOptions<Row> {
  source: RowSource<Row>;
  /** What a client may search, filter and sort by. */
  columns: readonly Column<Row>[];
  limits?: QueryLimits;
  /** Gets what the source threw. The client is told only that it failed. @default console.error */
  onError?(error: unknown, request: Request): void;
}

function answer(status: number, body: object, headers?: Record<string, string>): Response {
  // A bigint goes as text, which loses no digits.
  const json = JSON.stringify(body, (_, value) => (typeof value === 'bigint' ? `${value}` : value));
  return new Response(json, {
    status,
    headers: {
      'content-type': 'application/json',
      'x-content-type-options': 'nosniff',
      ...headers,
    },
  });
}

/**
 * The server half of `httpSource`: a Fetch API handler that checks a query and asks a source.
 *
 * @example export const GET = httpHandler({ source: arraySource({ rows, columns }), columns });
 */
export function httpHandler<Row>(
  options: HttpHandlerOptions<Row>,
): (request: Request) => Promise<Response> {
  assertFunction('httpHandler', 'source', options?.source);
  assertArray('httpHandler', 'columns', options.columns);
  const { source, onError = (error) => console.error(error) } = options;
  const columns = columnChildren({ columns: options.columns });
  const lookup = columnLookup(columns);
  const limits = completeLimits(options.limits);

  async function ask(request: Request): Promise<RowPage<Row>> {
    const query = await readQuery(request);
    checkQuery(query, lookup);
    checkLimits(query, limits);
    blameQuery(() => filter({ where: query.where, columns: columns as Column[] }));

    // With no limit, one row too many shows that the answer would not be whole.
    const { limit = limits.perPage + 1 } = query;
    const { rows, total, cursor } = await source({ ...query, limit }, { signal: request.signal });
    if (rows.length > limits.perPage)
      throw queryError(`More than ${limits.perPage} rows match. Ask for a page, with limit.`);
    return { rows, total, cursor };
  }

  return async (request) => {
    if (request.method !== 'GET' && request.method !== 'POST')
      return answer(405, { error: 'Use GET or POST.' }, { allow: 'GET, POST' });
    try {
      return answer(200, await ask(request));
    } catch (error) {
      if (isQueryError(error)) return answer(400, { error: error.message });
      if (!request.signal.aborted) onError(error, request);
      return answer(500, { error: 'The rows could not be read.' });
    }
  };
}
