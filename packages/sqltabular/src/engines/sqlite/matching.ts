import { sql } from 'kysely';
import type { Pattern } from '../../text/pattern';
import type { Sql } from '../engine';

/** SQLite refuses a pattern of more than 50,000 bytes, and a class of accented letters has up to 200. */
const MAX_CLASSES = 200;

/** In a GLOB class, `]` has to come first and `^` must not. Neither has a second form. */
const globClass = (characters: string): string =>
  [...characters].length > 1 || '*?['.includes(characters) ? `[${characters}]` : characters;

const glob = (text: Sql, { classes, atStart, atEnd }: Pattern): Sql =>
  sql`${text} glob ${(atStart ? '' : '*') + classes.map(globClass).join('') + (atEnd ? '' : '*')}`;

/** A long pattern is tried in pieces at each position of the few texts that have its start. */
export function matches(text: Sql, pattern: Pattern): Sql {
  const { classes, atStart, atEnd } = pattern;
  if (classes.length <= MAX_CLASSES) return glob(text, pattern);

  const pieces: Sql[] = [];
  for (let start = 0; start < classes.length; start += MAX_CLASSES) {
    const end = start + MAX_CLASSES;
    const piece = {
      classes: classes.slice(start, end),
      atStart: true,
      atEnd: atEnd && end >= classes.length,
    };
    pieces.push(glob(sql`substr(${text}, rowpipe_position + ${sql.lit(start)})`, piece));
  }
  const last = atStart ? sql`1` : sql`length(${text}) - ${sql.lit(classes.length - 1)}`;
  return sql`(${glob(text, { classes: classes.slice(0, MAX_CLASSES), atStart })} and exists (
    with recursive positions(rowpipe_position) as (
      select 1 union all select rowpipe_position + 1 from positions where rowpipe_position < ${last})
    select 1 from positions where ${sql.join(pieces, sql` and `)}))`;
}
