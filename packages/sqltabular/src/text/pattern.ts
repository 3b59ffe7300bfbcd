import { foldAccents, type Literal } from '@rowpipe/common';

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
  return { classes: [...word].map((letter) => known.get(letter) ?? letter), spellings };
}

/** The characters that a RegExp's `i` takes for this one. */
function casesOf(character: string): string {
  const others = [character.toLowerCase(), character.toUpperCase()].filter(
    (other) => other !== character && new RegExp(`^${character}$`, 'i').test(other),
  );
  return character + others.join('');
}

export const literalPattern = ({ text, atStart, atEnd, ignoresCase }: Literal): Pattern => ({
  classes: ignoresCase ? [...text].map(casesOf) : [...text],
  atStart,
  atEnd,
});
