import { toText } from '@rowpipe/common';
import type { Matcher, Matches } from '../types';

/** Extends a test and a search of plain text to array cells and missing values. */
export function textMatcher(
  test: (text: string) => boolean,
  find: (text: string) => Matches,
): Matcher {
  function evaluate(value: unknown): boolean {
    if (Array.isArray(value)) return value.some(evaluate);
    const text = toText(value);
    return text !== '' && test(text);
  }

  function matches(value: unknown): Matches {
    if (!Array.isArray(value)) return find(toText(value));
    return value.map((item) => {
      const found = matches(item);
      return found.length > 0 ? found : undefined;
    });
  }

  return { evaluate, matches };
}
