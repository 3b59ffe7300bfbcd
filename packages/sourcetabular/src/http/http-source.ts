import {
  isRecord,
  optionError,
  queryError,
  type RowPage,
  type RowQuery,
  type RowSource,
} from '@rowpipe/common';
import { queryToParams } from '../params';

export interface HttpSourceOptions {
  /** Where `httpHandler` answers. It may have parameters of its own. */
  url: string | URL;
  /** In place of the global one, to add headers or credentials. */
  fetch?(url: string, init: RequestInit): Promise<Response>;
}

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

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * A source that asks a server.
 *
 * @example useTable({ source: httpSource<City>({ url: '/api/cities' }), columns })
 */
export function httpSource<Row>(options: HttpSourceOptions): RowSource<Row> {
  if (!options?.url) throw optionError('httpSource', 'url', 'text or a URL', options?.url);
  const url = String(options.url).replace(/#.*/s, '');
  const send = options.fetch ?? ((address, init) => fetch(address, init));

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
