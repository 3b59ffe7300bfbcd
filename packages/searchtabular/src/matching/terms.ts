import { columnKey, getField, isBlank, optionError, type Column } from '@rowpipe/common';
import type { Query, Term } from '../types';

/** The query key that stands for any column. */
export const ALL = 'all';

/** `false` is left out so that `{ name: isOn && text }` works. */
export const isTerm = (term: unknown): boolean => term !== false && !isBlank(term);

export type Pair = [key: string, term: unknown];

export function queryPairs(caller: string, query: Query | null | undefined): Pair[] {
  if (query && typeof query !== 'object') {
    throw optionError(caller, 'query', "an object such as { all: 'text' }", query);
  }
  return Object.entries(query || {});
}

/** The terms that one term stands for: none, itself, or its different words. */
export function splitTerm(term: unknown, words: boolean | undefined): unknown[] {
  return (words && typeof term === 'string' ? [...new Set(term.split(/\s+/))] : [term]).filter(
    isTerm,
  );
}

/** The pairs that a row has to match, all of them. */
export const askedTerms = (pairs: Pair[], words: boolean | undefined): Pair[] =>
  pairs.flatMap(([key, term]) => splitTerm(term, words).map((part): Pair => [key, part]));

/** The term to highlight in a column: its own, or else that of `all`. */
export function termFor<Row>(query: Query, column: Column<Row>): Term {
  const own = getField(query, String(columnKey(column))) as Term;
  if (isTerm(own)) return own;
  return column.searchable === false ? undefined : query[ALL];
}
