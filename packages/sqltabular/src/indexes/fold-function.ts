import { foldAccents } from '@rowpipe/common';
import { sql } from 'kysely';
import type { Sql } from '../engines/engine';

/** `foldAccents` changes nothing past the curly quotes that Unicode's own decomposition does not. */
const LAST_CODE = 0x2019;

/**
 * `foldAccents` of `$1`, in PostgreSQL's built-in functions alone. The planner inlines a function with
 * this body, and postgres_fdw can then send it to a shard, which it never does with `unaccent`.
 */
export function builtInFold(): Sql {
  const changed = Array.from({ length: LAST_CODE - 0x7f }, (_, at) =>
    String.fromCharCode(0x80 + at),
  )
    .filter((character) => character.normalize('NFKD').toLowerCase() === character)
    .map((from) => ({ from, to: foldAccents(from) }))
    .filter(({ from, to }) => from !== to);
  const withLength = (length: number) => changed.filter(({ to }) => to.length === length);
  const listOf = (length: number, side: 'from' | 'to'): string =>
    withLength(length)
      .map((change) => change[side])
      .join('');

  const text = sql.raw('$1');
  const accents = sql.lit(`[${listOf(0, 'from')}]`);
  const bare = sql`regexp_replace(lower(normalize(${text}, nfkd)), ${accents}, '', 'g')`;
  const spelled = withLength(2).reduce<Sql>(
    (inner, { from, to }) => sql`replace(${inner}, ${sql.lit(from)}, ${sql.lit(to)})`,
    sql`translate(${bare}, ${sql.lit(listOf(1, 'from'))}, ${sql.lit(listOf(1, 'to'))})`,
  );
  const isAscii = sql`octet_length(${text}) = length(${text})`;
  return sql`case when ${isAscii} then lower(${text}) else normalize(${spelled}, nfc) end`;
}
