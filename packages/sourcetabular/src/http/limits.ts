import {
  assertOneOf,
  checkWhereLimits,
  optionError,
  queryError,
  type QueryLimits,
  type RowQuery,
} from '@rowpipe/common';

const DEFAULTS: Required<QueryLimits> = {
  perPage: 1000,
  textLength: 500,
  words: 16,
  conditionSize: 200,
  conditionDepth: 8,
};

export function completeLimits(given: QueryLimits = {}): Required<QueryLimits> {
  const set = Object.entries(given).filter(([, limit]) => limit !== undefined);
  for (const [name, limit] of set) {
    assertOneOf('httpHandler', 'key of limits', Object.keys(DEFAULTS), name);
    if (!Number.isSafeInteger(limit) || limit < 1)
      throw optionError('httpHandler', `limits.${name}`, 'a whole number from 1', limit);
  }
  return { ...DEFAULTS, ...Object.fromEntries(set) };
}

export function checkLimits(query: RowQuery, limits: Required<QueryLimits>): void {
  const { search = {}, where, limit = 0, cursor = '' } = query;
  const texts = Object.values(search);
  if (limit > limits.perPage) throw queryError(`limit may be at most ${limits.perPage}.`);
  if (texts.some((text) => text.length > limits.textLength))
    throw queryError(`search has a text of more than ${limits.textLength} characters.`);
  if ((texts.join(' ').match(/\S+/g)?.length ?? 0) > limits.words)
    throw queryError(`search has more than ${limits.words} words.`);
  if (cursor.length > limits.textLength)
    throw queryError(`cursor has more than ${limits.textLength} characters.`);
  checkWhereLimits(where, limits);
}
