import { toText } from '@rowpipe/common';
import type { Match, Matcher } from '../types';
import { textMatcher } from './text-matcher';

/**
 * Matches the term anywhere in the text.
 *
 * @example infix('an').matches('banana') // at 1 and at 3
 */
export function infix(term: string): Matcher {
  const needle = toText(term);
  return textMatcher(
    (text) => text.includes(needle),
    (text) => {
      const found: Match[] = [];
      let startIndex = needle === '' ? -1 : text.indexOf(needle);
      while (startIndex >= 0) {
        found.push({ startIndex, length: needle.length });
        startIndex = text.indexOf(needle, startIndex + needle.length);
      }
      return found;
    },
  );
}
