import { escapeRegExp } from './escape-reg-exp';
import { foldAccents, NOT_ASCII } from './fold-accents';

/** Characters that keyboards type in several forms. A search treats each as the first of its list. */
const VARIANTS = [
  'iİ',
  "'‘’‚‛",
  '"“”„‟',
  '-‐‑‒–—―−',
  ' \u00a0\u2009\u202f',
  // Kaf and yeh, in their Arabic and Persian forms.
  '\u0643\u06a9',
  '\u064a\u06cc',
];
const OTHER_FORM = /[İ‘-‟‐-―−\u00a0\u2009\u202f\u06a9\u06cc]/g;

/** All the forms of a character, the usual one first. */
export const variantsOf = (character: string): string =>
  VARIANTS.find((forms) => forms.includes(character)) ?? character;

/** Gives each character its usual form. The length of the text stays the same. */
export const foldVariants = (text: string): string =>
  text.replace(OTHER_FORM, (character) => variantsOf(character)[0]!);

const foldFully = (text: string): string => foldVariants(foldAccents(text));

// Each of these characters folds the same wherever it stands, and a look-up is several times faster.
const LATIN = /[\u0080-\u024f]/g;
const NOT_LATIN = /[\u0250-\uffff]/;
const latinFolds: Record<string, string> = {};
const foldLatin = (character: string): string => (latinFolds[character] ??= foldFully(character));

/**
 * How sources and hooks fold text for a search. `foldAccents` itself must never change, as stored
 * indexes and users' databases hold its results.
 */
export function foldForSearch(text: string): string {
  if (typeof text !== 'string') return foldFully(text);
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return NOT_LATIN.test(text) ? foldFully(text) : text.replace(LATIN, foldLatin).toLowerCase();
}

/** A regular expression's source that matches this text in any of its forms. Use it with the flag `i`. */
export const variantPattern = (text: string): string =>
  Array.from(text, (character) => {
    const forms = variantsOf(character === 'I' ? 'i' : character);
    return forms === character ? escapeRegExp(character) : `[${forms}]`;
  }).join('');
