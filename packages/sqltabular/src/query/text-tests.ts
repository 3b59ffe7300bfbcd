// Looks for a search word or a pattern in a column, in a way that its indexes can serve.
import { foldAccents, foldForSearch, variantsOf, type Literal } from '@rowpipe/common';
import { sql } from 'kysely';
import type { Engine, Field, Sql } from '../engines/engine';
import { escapeLike, foldingPattern, hasPattern, literalPattern } from '../text/pattern';
import { allOf, FALSE } from './logic';

export interface TextOptions {
  engine: Engine;
  /** The name of the SQL function that folds text. */
  fold?: string;
}

/** The expression that a search reads, and so the one to index. */
export const searchedText = ({ text, spell }: Field, fold: string): Sql | undefined =>
  text && (spell ? text : sql`${sql.ref(fold)}(${text})`);

/** A list passes if one of its items does. */
export function onItems(field: Field, test: (item: Field) => Sql): Sql {
  if (!field.items) return test(field);
  const inner = test(field.items.field);
  return inner === FALSE ? FALSE : sql`exists (select 1 from ${field.items.from} where ${inner})`;
}

/** An enum's labels are few, so they are matched here, and the column is only compared with them. */
function hasLabel(field: Field, isMatch: (label: string) => boolean): Sql {
  const matching = (field.items?.field ?? field).labels!.filter(isMatch);
  if (matching.length === 0) return FALSE;
  if (field.items?.overlaps) return field.items.overlaps(matching);
  return sql`${field.ref} in (${sql.join(matching.map((label) => field.operand(label)!))})`;
}

const foldedForms = (letter: string): string =>
  [...new Set([...variantsOf(letter)].map(foldAccents))].join('');

/** The user's function keeps the forms of a dash or a kaf apart. */
const hasForms = (forms: string): boolean => [...forms].length > 1;

/** `like` lets an index serve, and a pattern decides on the letters that have several forms. */
function containsFolded(engine: Engine, folded: Sql, word: string): Sql {
  const classes = [...word].map(foldedForms);
  const pattern = classes.map((forms) => (hasForms(forms) ? '_' : escapeLike(forms))).join('');
  const like = sql`${folded} like ${`%${pattern}%`} escape '!'`;
  return classes.some(hasForms) ? allOf([like, engine.matches(folded, { classes })]) : like;
}

/** With no function to fold text, the pattern has every accented form of each letter. */
function containsUnfolded(engine: Engine, text: Sql, word: string): Sql {
  const pattern = foldingPattern(word);
  if (pattern.spellings.length === 0) return engine.matchesWide(text, pattern);
  const spelled = pattern.spellings.reduce<Sql>(
    (inner, [from, to]) => sql`replace(${inner}, ${sql.lit(from)}, ${sql.lit(to)})`,
    engine.binary(text),
  );
  // Few texts have such a letter, and looking for one costs less than replacing each.
  const special = { classes: [pattern.spellings.map(([from]) => from).join('')] };
  return engine.matchesWide(
    sql`(case when ${engine.matchesWide(text, special)} then ${spelled} else ${engine.binary(text)} end)`,
    pattern,
  );
}

/** A column that cannot hold the word is left out, since one test that no index serves makes a scan of all. */
export function containsWord(field: Field, word: string, options: TextOptions): Sql {
  const { engine, fold } = options;
  const { text, spell, items } = field;
  if ((items?.field ?? field).labels)
    return hasLabel(field, (label) => foldForSearch(label).includes(word));
  if (!text) return items ? onItems(field, (item) => containsWord(item, word, options)) : FALSE;
  if (!spell)
    return fold
      ? containsFolded(engine, searchedText(field, fold)!, word)
      : containsUnfolded(engine, text, word);
  const spelled = spell(word);
  return spelled === undefined ? FALSE : engine.matches(text, { classes: [...spelled] });
}

/** A wider test than the literal's own, which a trigram index on the folded text serves. */
function indexedTest(folded: Sql, text: string, fold: string): Sql {
  const foldText = (part: string): Sql => sql`${sql.ref(fold)}(cast(${part} as text))`;
  const longest = [...text]
    .map((letter) => (hasForms(foldedForms(letter)) ? '\0' : letter))
    .join('')
    .split('\0')
    .reduce((best, part) => (part.length > best.length ? part : best));
  // The function may write a wildcard, as it does for a full-width percent sign.
  const escaped = ['!', '%', '_'].reduce(
    (inner, sign) => sql`replace(${inner}, ${sql.lit(sign)}, ${sql.lit(`!${sign}`)})`,
    foldText(longest),
  );
  // In a database with no locale, the function keeps the cases of some letters apart. The planner settles this once.
  const keepsCase = sql`${foldText(longest.toLowerCase())} <> ${foldText(longest.toUpperCase())}`;
  return sql`(${keepsCase} or ${folded} like '%' || ${escaped} || '%' escape '!')`;
}

/** A `$regex` of plain text. */
export function containsLiteral(field: Field, literal: Literal, options: TextOptions): Sql {
  const { engine, fold } = options;
  const pattern = literalPattern(literal);
  if ((field.items?.field ?? field).labels)
    return hasLabel(field, (label) => hasPattern(label, pattern));
  const exact = onItems(field, ({ text, ref }) =>
    engine.matches(text ?? sql`cast(${ref} as text)`, pattern),
  );
  const folded = engine.name === 'postgres' && fold && !field.spell && searchedText(field, fold);
  return folded ? allOf([indexedTest(folded, literal.text, fold), exact]) : exact;
}
