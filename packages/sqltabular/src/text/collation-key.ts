import { foldAccents } from '@rowpipe/common';

/** In the order of Unicode's collation, where they come before digits. */
const SIGNS = '\t\n _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$';
const ACCENTS = '\u0301\u0300\u0306\u0302\u030c\u030a\u0308\u030b\u0303\u0307\u0327\u0328\u0304';

/** Puts each number's length before its digits, and each sign below them. */
const markLetters = (text: string): string =>
  text.replace(/(\d+)|[\t\n -/:-@[-`{-~]/g, (sign, digits?: string) =>
    digits
      ? `0${String.fromCharCode(32 + digits.length)}${digits}`
      : `!${String.fromCharCode(33 + SIGNS.indexOf(sign))}`,
  );

function markAccent(character: string): string {
  const place = ACCENTS.indexOf(character);
  if (place >= 0) return String.fromCharCode(98 + place);
  return foldAccents(character) === character.toLowerCase() ? 'a' : 'z';
}

/**
 * Text whose plain order is that of an English dictionary, with digits read as numbers. It is for
 * SQLite, which has no such collation. Indexes store its results, so they must not change.
 *
 * @example database.function('sort_key', { deterministic: true }, collationKey)
 */
export function collationKey(value: unknown): unknown {
  if (typeof value !== 'string' || value === '') return value;
  const text = value.replace(/\d+/g, (digits) => digits.replace(/^0+(?=\d)/, '')).normalize('NFD');
  const accents = text.replace(/[\u0080-\uffff]|([^])/g, (character, plain) =>
    plain ? 'a' : markAccent(character),
  );
  const cases = text.replace(/(\p{Lu})|[^]/gu, (_, capital) => (capital ? 'b' : 'a'));
  const trim = (marks: string): string => marks.replace(/(?<!a)a+$/, '');
  return `${markLetters(foldAccents(text))} ${trim(accents)} ${trim(cases)}`;
}
