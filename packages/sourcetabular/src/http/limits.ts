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
  type SummaryQuery,
} from '@rowpipe/common';

const DEFAULTS: Required<QueryLimits> = {
  perPage: 1000,
  levels: 8,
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

/** Throws if a summary would show the values of a column with `filterable: false`, beyond its own `aggregate`. */
export function checkSummarizable(
  { by, aggregates = {} }: SummaryQuery,
  columnOf: (
    property: string,
  ) => (Pick<Column, 'filterable'> & { aggregate?: unknown }) | undefined,
): void {
  const isClosed = (property: string): boolean => columnOf(property)?.filterable === false;
  const isDeclared = (property: string): boolean =>
    columnOf(property)?.aggregate === aggregates[property];
  const refused =
    by.find(isClosed) ?? Object.keys(aggregates).find((key) => isClosed(key) && !isDeclared(key));
  if (refused !== undefined) throw queryError(`${quote(refused)} is not filterable.`);
}
