import {
  assertObject,
  queryError,
  setField,
  whereToJson,
  type RowQuery,
  type SortKey,
} from '@rowpipe/common';

/** The URL parameter that holds a summary's query, as JSON. */
export const SUMMARY_PARAMETER = 'rowpipe-summary';

/**
 * A query as URL search parameters.
 *
 * @example queryToParams({ search: { all: 'oslo' }, limit: 20 }).toString() // 'search=oslo&limit=20'
 */
export function queryToParams(query: RowQuery): URLSearchParams {
  assertObject('queryToParams', 'query', query);
  const params = new URLSearchParams();
  for (const [key, text] of Object.entries(query.search ?? {})) {
    params.set(key === 'all' ? 'search' : `search.${key}`, text);
  }
  if (Object.keys(query.where ?? {}).length > 0) params.set('where', whereToJson(query.where));
  for (const { property, direction } of query.sort ?? []) {
    params.append('sort', `${property}:${direction}`);
  }
  for (const key of ['offset', 'limit', 'cursor'] as const) {
    if (query[key] !== undefined) params.set(key, String(query[key]));
  }
  return params;
}

function readSortKey(text: string): SortKey {
  const [, property = text, direction] = /^(.*):(asc|desc)$/s.exec(text) ?? [];
  return { property, direction: direction === 'desc' ? 'desc' : 'asc' };
}

function readWhere(text: string): RowQuery['where'] {
  try {
    return JSON.parse(text);
  } catch {
    throw queryError('where is not valid JSON.');
  }
}

/**
 * The query in URL search parameters. It passes over those of other names.
 *
 * @example queryFromParams('sort=name&limit=20') // { sort: [{ property: 'name', direction: 'asc' }], limit: 20 }
 */
export function queryFromParams(params: URLSearchParams | string): RowQuery {
  const query: RowQuery = {};
  const sort: SortKey[] = [];
  for (const [name, text] of new URLSearchParams(params)) {
    if (name === 'search' || name.startsWith('search.')) {
      setField(
        (query.search ??= {}),
        name === 'search' ? 'all' : name.slice('search.'.length),
        text,
      );
    } else if (name === 'offset' || name === 'limit') {
      if (!/^\d+$/.test(text)) throw queryError(`${name} takes a whole number from 0.`);
      query[name] = Number(text);
    } else if (name === 'where') query.where = readWhere(text);
    else if (name === 'sort') sort.push(readSortKey(text));
    else if (name === 'cursor') query.cursor = text;
  }
  return sort.length > 0 ? { ...query, sort } : query;
}
