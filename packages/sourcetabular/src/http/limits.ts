import {
  assertCount,
  assertOneOf,
  checkSearchLength,
  checkWhereFields,
  checkWhereLimits,
  MAX_CURSOR_LENGTH,
  MAX_SEARCH_LENGTH,
  queryError,
  quote,
  type Column,
  type QueryLimits,
  type RowQuery,
} from '@rowpipe/common';

const DEFAULTS: Required<QueryLimits> = {
  perPage: 1000,
  textLength: MAX_SEARCH_LENGTH,
  words: 16,
  conditionSize: 200,
  conditionDepth: 8,
};

export function completeLimits(given: QueryLimits = {}): Required<QueryLimits> {
  const set = Object.entries(given).filter(([, limit]) => limit !== undefined);
  for (const [name, limit] of set) {
    assertOneOf('httpHandler', 'key of limits', Object.keys(DEFAULTS), name);
    assertCount('httpHandler', `limits.${name}`, limit, 1);
  }
  return { ...DEFAULTS, ...Object.fromEntries(set) };
}

export function checkLimits(query: RowQuery, limits: Required<QueryLimits>): void {
  const { search = {}, where, limit = 0, cursor = '' } = query;
  if (limit > limits.perPage) throw queryError(`limit may be at most ${limits.perPage}.`);
  checkSearchLength(search, limits.textLength);
  if ((Object.values(search).join(' ').match(/\S+/g)?.length ?? 0) > limits.words)
    throw queryError(`search has more than ${limits.words} words.`);
  if (cursor.length > MAX_CURSOR_LENGTH)
    throw queryError(`cursor has more than ${MAX_CURSOR_LENGTH} characters.`);
  checkWhereLimits(where, limits);
}

/** Throws if a query filters by a column with `filterable: false`. */
export function checkFilterable(
  { search = {}, where = {} }: RowQuery,
  columnOf: (property: string) => Pick<Column, 'filterable'> | undefined,
): void {
  function check(property: string): true {
    if (columnOf(property)?.filterable === false)
      throw queryError(`${quote(property)} is not filterable.`);
    return true;
  }
  Object.keys(search)
    .filter((key) => key !== 'all')
    .forEach(check);
  checkWhereFields(where, check);
}
