import {
  isRecord,
  queryError,
  whereToJson,
  type Fields,
  type RowPage,
  type RowSource,
  type Summarize,
  type Summary,
} from '@rowpipe/common';
import { queryToParams, SUMMARY_PARAMETER } from '../params';
import { clientOf, parseJson, type HttpSourceOptions } from './client';

/** Proxies and servers refuse long addresses, so a longer query goes in the body of a POST. */
const MAX_URL_LENGTH = 2000;

/** A question in both forms that the handler reads, and the list that its answer has. */
interface Question {
  params: URLSearchParams;
  body: object;
  list: 'rows' | 'groups';
}

function toRequest(url: string, { params, body }: Question): [string, RequestInit] {
  const search = params.toString();
  const full = search ? `${url}${url.includes('?') ? '&' : '?'}${search}` : url;
  const headers = { accept: 'application/json' };
  return full.length <= MAX_URL_LENGTH
    ? [full, { headers }]
    : [
        url,
        {
          method: 'POST',
          headers: { ...headers, 'content-type': 'application/json' },
          body: JSON.stringify(body),
        },
      ];
}

/**
 * A source that asks a server.
 *
 * @example useTable({ source: httpSource<City>({ url: '/api/cities', summaries: true }), columns })
 */
export function httpSource<Row>(options: HttpSourceOptions): RowSource<Row> {
  const { url, send } = clientOf('httpSource', options);

  async function ask(question: Question, signal: AbortSignal | undefined): Promise<unknown> {
    const [address, init] = toRequest(url, question);
    const response = await send(address, { ...init, signal });
    const parsed = parseJson(await response.text());
    const body: Fields = isRecord(parsed) ? parsed : {};
    const { status } = response;

    if (response.ok && Array.isArray(body[question.list])) return body;
    // An older handler ignores the parameter, and returns rows.
    if (response.ok && Array.isArray(body.rows))
      throw queryError(`${url} does not answer summaries. Update it, or set summaries to false.`);
    if (response.ok)
      throw new Error(`httpSource: The answer from ${url} is not JSON with ${question.list}.`);
    const cause = typeof body.error === 'string' ? body.error : '';
    throw Object.assign(
      status === 400 && cause
        ? queryError(cause)
        : new Error(`The server answered ${status}. ${cause}`.trim()),
      { status },
    );
  }

  const source: RowSource<Row> = async (query, { signal } = {}) => {
    const params = queryToParams(query);
    return (await ask({ params, body: query, list: 'rows' }, signal)) as RowPage<Row>;
  };

  const summarize: Summarize = async (summary, { signal } = {}) => {
    // These throw for what JSON would change or drop.
    whereToJson(summary?.where ?? {});
    if (Object.values(summary?.aggregates ?? {}).some((name) => typeof name === 'function'))
      throw queryError('An aggregate of a summary must be a name, such as "sum", not a function.');
    const params = new URLSearchParams({ [SUMMARY_PARAMETER]: JSON.stringify(summary) });
    return (await ask({ params, body: { summary }, list: 'groups' }, signal)) as Summary;
  };
  return Object.assign(source, { key: url }, options.summaries && { summarize });
}
