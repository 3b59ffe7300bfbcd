import { toText } from '@rowpipe/common';
import { mergeMatches } from './highlighting/merge-matches';
import { toOriginalOffsets } from './highlighting/original-offsets';
import {
  assertMatchingOptions,
  lowerCase,
  mapItems,
  prepareTerm,
  withDefaults,
} from './matching/prepare-text';
import { splitTerm } from './matching/terms';
import type { Match, Matches, MatchingOptions, Term } from './types';

export interface MatchesOptions extends MatchingOptions {
  value?: unknown;
  query?: Term;
}

/** A cell's matches, or an empty object when there was no term to look for. */
export type Highlights = Matches | Record<string, never>;

/** Below U+0300 there are no marks or surrogates. */
const NEEDS_MAPPING = /[\u0300-\uffff]/;

/**
 * Finds where a term matches a value. Offsets refer to the value's own text, whatever the
 * transform does to it, and never split a character.
 *
 * @example matches({ value: 'İstanbul', query: 'bul' }) // [{ startIndex: 5, length: 3 }]
 */
export function matches(options: MatchesOptions = {}): Highlights {
  const { value, query } = options;
  const { strategy, transform } = withDefaults(options);
  const terms = splitTerm(query, options.words);
  if (terms.length === 0) return {};
  assertMatchingOptions('matches', options);
  const matchers = terms.map((term) => strategy(prepareTerm(term, options)));

  return mapItems(value, (item: unknown) => {
    const text = toText(item);
    // A matcher gives nested lists only for an array, and this is one item's text.
    const lists = matchers.map((matcher) => matcher.matches(transform(text)) as Match[]);
    const found = lists.length === 1 ? lists[0]! : mergeMatches(lists.flat());
    const isAligned = transform === lowerCase && !NEEDS_MAPPING.test(text);
    return isAligned || !found?.length ? found : toOriginalOffsets(found, text, transform);
  }) as Matches;
}
