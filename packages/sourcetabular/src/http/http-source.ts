import { isRecord, queryError, type RowPage, type RowQuery, type RowSource } from '@rowpipe/common';
import { queryToParams } from '../params';
import { clientOf, parseJson, type HttpSourceOptions } from './client';

/** Proxies and servers refuse long addresses, so a longer query goes in the body of a POST. */
const MAX_URL_LENGTH = 2000;

function toRequest(url: string, query: RowQuery): [string, RequestInit] {
  const params = queryToParams(query).toString();
  const full = params ? `${url}${url.includes('?') ? '&' : '?'}${params}` : url;
  const headers = { accept: 'application/json' };
  return full.length <= MAX_URL_LENGTH
    ? [full, { headers }]
    : [
        url,
        {
          method: 'POST',
          headers: { ...headers, 'content-type': 'application/json' },
          body: JSON.stringify(query),
        },
      ];
}

/**
 * A source that asks a server.
 *
 * @example useTable({ source: httpSource<City>({ url: '/api/cities' }), columns })
 */
export function httpSource<Row>(options: HttpSourceOptions): RowSource<Row> {
  const { url, send } = clientOf('httpSource', options);

  const source: RowSource<Row> = async (query, { signal } = {}) => {
    const [address, init] = toRequest(url, query);
    const response = await send(address, { ...init, signal });
    const body = parseJson(await response.text());
    const { status } = response;

    if (response.ok && isRecord(body) && Array.isArray(body.rows))
      return body as unknown as RowPage<Row>;
    if (response.ok) throw new Error(`httpSource: The answer from ${url} is not JSON with rows.`);
    const cause = isRecord(body) && typeof body.error === 'string' ? body.error : '';
    throw Object.assign(
      status === 400 && cause
        ? queryError(cause)
        : new Error(`The server answered ${status}. ${cause}`.trim()),
      { status },
    );
  };
  return Object.assign(source, { key: url });
}
