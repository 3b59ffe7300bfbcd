import { toText } from '@rowpipe/common';
import type { Matcher } from '../types';
import { textMatcher } from './text-matcher';

/**
 * Matches the term at the start of the text.
 *
 * @example prefix('ba').evaluate('banana') // true
 */
export function prefix(term: string): Matcher {
  const needle = toText(term);
  return textMatcher(
    (text) => text.startsWith(needle),
    (text) =>
      needle !== '' && text.startsWith(needle) ? [{ startIndex: 0, length: needle.length }] : [],
  );
}
