import { foldForSearch, optionError } from '@rowpipe/common';
import type { Matcher } from '../types';
import { infix } from './infix';
import { textMatcher } from './text-matcher';
import { similarityTo } from './trigrams';
import { wordsOf, wordTexts } from './words';

export interface NgramOptions {
  /** Two words are alike when they share more than this part of their trigrams. @default 0.4 */
  threshold?: number;
}

/** What two swapped letters count as. In a short word they spoil nearly every trigram. */
const SWAP_SHARE = 0.5;

function isSwapOf(a: string, b: string): boolean {
  if (a.length !== b.length || a === b) return false;
  let index = 0;
  while (a[index] === b[index]) index++;
  return a[index] === b[index + 1] && a[index + 1] === b[index] && a.endsWith(b.slice(index + 2));
}

/**
 * Forgives typos and missing accents: each word of the term has to be in a word of the text, or
 * be like one.
 *
 * @example ngram('reykyavik').evaluate('reykjavík') // true
 */
export function ngram(term: string, { threshold = 0.4 }: NgramOptions = {}): Matcher {
  if (!(threshold >= 0 && threshold < 1)) {
    throw optionError('strategies.ngram', 'threshold', 'a number from 0 to below 1', threshold);
  }
  const whole = infix(term);
  const likenesses = wordTexts(foldForSearch(term)).map((wanted) => {
    const similarity = similarityTo(wanted);
    return (word: string): number => {
      const share = Math.max(similarity(word), isSwapOf(wanted, word) ? SWAP_SHARE : 0);
      return share > threshold || word.includes(wanted) ? Math.max(share, Number.EPSILON) : 0;
    };
  });

  function score(text: string): number {
    const words = wordTexts(foldForSearch(text));
    let sum = 0;
    for (const likeness of likenesses) {
      const best = words.reduce((most, word) => Math.max(most, likeness(word)), 0);
      if (best === 0) return 0;
      sum += best;
    }
    return sum / (likenesses.length || 1);
  }

  const matcher = textMatcher(
    (text) => whole.evaluate(text) || score(text) > 0,
    (text) => {
      if (whole.evaluate(text)) return whole.matches(text);
      if (score(text) === 0) return [];
      return wordsOf(text)
        .filter((word) =>
          wordTexts(foldForSearch(word.text)).some((folded) =>
            likenesses.some((likeness) => likeness(folded) > 0),
          ),
        )
        .map((word) => ({ startIndex: word.start, length: word.text.length }));
    },
  );
  return { ...matcher, score, fold: foldForSearch };
}
