import { toText } from '@rowpipe/common';
import { mergeMatches } from '../highlighting/merge-matches';
import type { Matcher } from '../types';
import { arrangeWords, placesIn } from './arrange-words';
import { infix } from './infix';
import { textMatcher } from './text-matcher';
import { wordsOf, wordTexts } from './words';

/**
 * Matches when the term's letters and digits appear in order, with any gaps. The text's words may
 * come in any order.
 *
 * @example fuzzy('nwyrk').evaluate('new york') // true, and so is fuzzy('york new')
 */
export function fuzzy(term: string): Matcher {
  const characters = [...wordTexts(toText(term)).join('')];
  const whole = infix(term);

  function locate(text: string): number[] | undefined {
    if (!characters.every((character) => text.includes(character))) return undefined;
    const inOrder = placesIn(text, characters);
    return inOrder.length === characters.length ? inOrder : arrangeWords(wordsOf(text), characters);
  }

  const matcher = textMatcher(
    (text) => locate(text) !== undefined,
    (text) => {
      if (characters.length > 0 && whole.evaluate(text)) return whole.matches(text);
      const places = locate(text) ?? [];
      return mergeMatches(
        places.map((startIndex, index) => ({ startIndex, length: characters[index]!.length })),
      );
    },
  );
  // The less that was left out, the closer the match.
  return { ...matcher, score: (text) => characters.length / text.length };
}
