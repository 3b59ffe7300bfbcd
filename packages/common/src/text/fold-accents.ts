import { toText } from '../cells/values';

/** Letters that Unicode does not split into a base and a mark. */
const LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ð: 'd',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ŋ: 'n',
  ø: 'o',
  ŧ: 't',
  ə: 'e',
  ς: 'σ',
  '‘': "'",
  '’': "'",
  ʻ: "'",
  ʼ: "'",
};
const LETTER = /[ßæœþðđħıłŋøŧəς‘’ʻʼ]/g;

/**
 * Accents, and the vowel points of Hebrew and Arabic. The marks of other scripts stay: in
 * Devanagari, Thai or Japanese they make a different letter.
 */
const ACCENT = /[\u0300-\u036f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]|(?=\p{M})[\u0591-\u065f]/gu;

export const NOT_ASCII = /[\u0080-\uffff]/;

/**
 * A `transform` that makes a search ignore case, accents, and letters such as ł, ø and ß.
 *
 * @example foldAccents('Łódź') // 'lodz'
 */
export function foldAccents(text: string): string {
  const source = toText(text);
  if (!NOT_ASCII.test(source)) return source.toLowerCase();
  return source
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENT, '')
    .replace(LETTER, (letter) => LETTERS[letter]!)
    .normalize('NFC');
}
