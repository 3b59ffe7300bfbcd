import { escapeRegExp } from '@rowpipe/common';
import { sql } from 'kysely';
import { escapeLike, type Pattern } from '../../text/pattern';
import type { Engine, Sql } from '../engine';

/**
 * `like`, after each character of a class has become the same one. A session keeps only 32 compiled
 * regular expressions, and with more in a statement it would compile each again for every row.
 */
function matches(text: Sql, { classes, atStart, atEnd }: Pattern, binary: Engine['binary']): Sql {
  const usual = new Map<string, string>();
  for (const characters of classes) {
    const all = [...characters];
    const first = all.map((one) => usual.get(one)).find(Boolean) ?? [...all].sort()[0]!;
    for (const character of all) usual.set(character, first);
  }
  const word = classes.map((characters) => usual.get([...characters][0]!)).join('');
  const pattern = `${atStart ? '' : '%'}${escapeLike(word)}${atEnd ? '' : '%'}`;
  const changed = [...usual].filter(([from, to]) => from !== to);
  const from = changed.map(([character]) => character).join('');
  const to = changed.map(([, character]) => character).join('');
  const translated = changed.length > 0 ? sql`translate(${binary(text)}, ${from}, ${to})` : text;
  return sql`${translated} like ${pattern} escape '!'`;
}

const regexClass = (characters: string): string =>
  [...characters].length > 1 ? `[${characters}]` : escapeRegExp(characters);

export function matchingBy(
  binary: Engine['binary'],
): Pick<Engine, 'binary' | 'matches' | 'matchesWide'> {
  return {
    binary,
    matches: (text, pattern) => matches(text, pattern, binary),
    // `translate` reads its whole list for each character, so with every accent of a letter a regular expression is faster.
    matchesWide: (text, { classes }) => sql`${binary(text)} ~ ${classes.map(regexClass).join('')}`,
  };
}
