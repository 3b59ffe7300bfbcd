import { foldAccents, foldVariants, variantsOf, type Literal } from '@rowpipe/common';

/** Text to look for, as the characters that may stand at each place. */
export interface Pattern {
  classes: string[];
  atStart?: boolean;
  atEnd?: boolean;
}

let forms: Map<string, string> | undefined;

/** By folded text, the characters that fold to it: letters up to Greek Extended, and a few more. */
function formsByFold(): Map<string, string> {
  if (forms) return forms;
  const letters = Array.from({ length: 0x2000 }, (_, code) => String.fromCharCode(code)).filter(
    (character) => /\p{L}/u.test(character),
  );
  forms = new Map();
  for (const character of [...letters, ..."'‘’ﬀﬁﬂﬃﬄ"]) {
    const folded = foldAccents(character);
    if (folded.trim() === folded) forms.set(folded, (forms.get(folded) ?? '') + character);
  }
  return forms;
}

/** Whether some of `part` can lie in a match of `word`. */
function overlaps(part: string, word: string): boolean {
  for (let shift = 1 - part.length; shift < word.length; shift++)
    if ([...part].every((letter, at) => (word[shift + at] ?? letter) === letter)) return true;
  return false;
}

/**
 * Finds a folded word in text that is not folded, so that a database needs no function for it.
 * Letters that fold to several, as ß does, have to be spelt out in the text first.
 */
export function foldingPattern(word: string): Pattern & { spellings: [string, string][] } {
  const known = formsByFold();
  const spellings = [...known]
    .filter(([folded]) => folded.length > 1 && overlaps(folded, word))
    .flatMap(([folded, letters]) => [...letters].map((from): [string, string] => [from, folded]));
  const withVariants = (letter: string): string =>
    [...new Set((known.get(letter) ?? letter) + variantsOf(letter))].join('');
  return { classes: [...word].map((letter) => withVariants(letter)), spellings };
}

/** The characters that `filter` takes for this one when it ignores case. */
function casesOf(character: string): string {
  const usual = foldVariants(character);
  const others = [usual.toLowerCase(), usual.toUpperCase()].filter(
    (other) => other !== usual && new RegExp(`^${usual}$`, 'i').test(other),
  );
  return [...new Set([character, ...others].flatMap((one) => [...variantsOf(one)]))].join('');
}

export const literalPattern = ({ text, atStart, atEnd, ignoresCase }: Literal): Pattern => ({
  classes: ignoresCase ? [...text].map(casesOf) : [...text],
  atStart,
  atEnd,
});

/** For `like … escape '!'`. */
export const escapeLike = (text: string): string => text.replace(/[%_!]/g, '!$&');

/** Whether a text has a pattern, as a database would find it. */
export function hasPattern(text: string, { classes, atStart, atEnd }: Pattern): boolean {
  const characters = [...text];
  const last = characters.length - classes.length;
  for (
    let start = atEnd ? Math.max(0, last) : 0;
    start <= (atStart ? Math.min(0, last) : last);
    start++
  )
    if (classes.every((allowed, at) => allowed.includes(characters[start + at]!))) return true;
  return false;
}
