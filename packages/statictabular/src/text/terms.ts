import { foldAccents } from '@rowpipe/common';
import type { TextRules } from '../format/files';
import { loadStemmer } from './stemmers';

const WORD = /[\p{L}\p{N}\p{M}]+/gu;
const POSSESSIVE = /['’]s(?![\p{L}\p{N}])/gu;

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** Folded so that the start of a text folds to the start of its fold, which a composed letter would spoil. */
export const foldedKey = (text: string): string => foldAccents(text).normalize('NFD');

/** The runs of `length` characters in a word, or the word if it is shorter. */
export function gramsOf(word: string, length: number): string[] {
  const letters = [...word];
  if (letters.length <= length) return [word];
  return letters.slice(length - 1).map((_, start) => letters.slice(start, start + length).join(''));
}

const tailsOf = (gram: string): string[] =>
  [...gram].slice(1).map((_, start, letters) => letters.slice(start).join(''));

export interface Term {
  /** Any of these matches. */
  forms: string[];
  startsWord: boolean;
  /** The ends of a word that are shorter than a gram. With them indexed, any short text starts some term. */
  tails?: string[];
}

/** Makes the function that splits text into an index's terms, for the build and for a query alike. */
export async function termReader(rules: TextRules): Promise<(text: string) => Term[]> {
  const { gramLen, language } = rules;
  const stem = language ? await loadStemmer(language) : (word: string): string => word;
  const stopWords = new Set(rules.stopWords);

  if (gramLen)
    return (text) =>
      wordsOf(foldAccents(text))
        .filter((word) => !stopWords.has(word))
        .flatMap((word) =>
          gramsOf(stem(word) || word, gramLen).map((gram, at, grams) => ({
            forms: [gram],
            startsWord: at === 0,
            tails: at === grams.length - 1 ? tailsOf(gram) : undefined,
          })),
        );

  // A stemmer needs the accents, and a user may leave them out. So a word is stemmed both ways.
  return (text) =>
    wordsOf(text.normalize('NFKC').toLowerCase().replace(POSSESSIVE, '')).flatMap((word) => {
      const folded = foldAccents(word);
      const forms = [...new Set([foldAccents(stem(word)) || folded, stem(folded) || folded])];
      return stopWords.has(folded) ? [] : { forms, startsWord: true };
    });
}
