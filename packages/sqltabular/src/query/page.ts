import { sql } from 'kysely';
import type { Sql } from '../engines/engine';
import type { ReadTable } from '../table';
import { allOf, anyOf } from './logic';
import { orderBy, type Key } from './order';

/** A stretch of the sorted rows that one seek in an index finds. */
interface Stretch {
  tests: Sql[];
  order: Sql[];
}

/**
 * The rows after a cursor's, or all of them, as stretches. One condition with `or` would do, as would
 * `nulls last`, but neither engine then walks a plain index from the right place.
 */
function stretchesOf(keys: readonly Key[], after?: readonly unknown[], isFirst = true): Stretch[] {
  const [key, ...rest] = keys;
  if (!key) return [];
  const later = rest.map((it) => orderBy(it, it.valueOrNull, it.blanks.length > 0));
  const order = [orderBy(key, key.value, false), ...later];
  const filled = key.isFilled ? [key.isFilled] : [];
  const blanks = key.blanks.map((test) => ({ tests: [test], order: later }));
  if (!after) return [{ tests: filled, order }, ...blanks];

  const ties = stretchesOf(rest, after.slice(1), false);
  const tiedBy = (test: Sql): Stretch[] =>
    ties.map((tie) => ({ ...tie, tests: [test, ...tie.tests] }));
  if (after[0] === null) return (isFirst ? key.blanks : [anyOf(key.blanks)]).flatMap(tiedBy);

  const last = key.fromCursor(after[0]);
  const beyond = key.isDescending
    ? [sql`${key.value} < ${last}`, ...filled]
    : [sql`${key.value} > ${last}`];
  return [...tiedBy(sql`${key.value} = ${last}`), { tests: beyond, order }, ...blanks];
}

const unionOf = (selects: readonly Sql[]): Sql => sql.join(selects, sql` union all `);

export interface PageRequest {
  keys: readonly Key[];
  where: Sql;
  /** The keys' values in the row before the page. */
  after?: readonly unknown[];
  offset: number;
  limit: number;
}

/** The one statement of a page. Beside a row's values, it gives those of the keys as `last0` and so on. */
export function selectPage(
  table: ReadTable,
  { keys, where, after, offset, limit }: PageRequest,
): Sql {
  const named = (name: string, at: number): Sql => sql.raw(name + at);
  const lasts = (valueOf: (key: Key, at: number) => Sql): Sql =>
    sql.join(keys.map((key, at) => sql`${key.toCursor(valueOf(key, at))} as ${named('last', at)}`));
  const select = (list: Sql, { tests, order }: Stretch): Sql =>
    sql`select ${table.selection}, ${list} from ${table.from} where ${allOf([...tests, where])} order by ${sql.join(order)}`;

  // Nulls and empty texts are mixed in the order, so to be counted through they have to be one stretch.
  const joined = keys.map((key) =>
    key.blanks.length > 1 ? { ...key, blanks: [anyOf(key.blanks)] } : key,
  );
  const stretches = stretchesOf(offset > 0 ? joined : keys, after);
  if (stretches.length === 1) {
    const list = lasts((key) => key.valueOrNull);
    return sql`${select(list, stretches[0]!)} limit ${limit} offset ${offset}`;
  }

  const values = sql.join(keys.map((key, at) => sql`${key.valueOrNull} as ${named('key', at)}`));
  // Each stretch passes over its own share of the offset, so that the last sort is of few rows.
  function offsetIn(place: number): Sql {
    if (offset === 0 || place === 0) return sql`${offset}`;
    const earlier = stretches
      .slice(0, place)
      .map(({ tests }) => sql`select 1 from ${table.from} where ${allOf([...tests, where])}`);
    return sql`(${offset} - (select count(*) from (${unionOf(earlier)} limit ${offset}) as passed))`;
  }
  const parts = stretches.map(
    (stretch, place) =>
      sql`select * from (${select(values, stretch)} limit ${limit} offset ${offsetIn(place)}) as stretch`,
  );
  const order = keys.map((key, at) => orderBy(key, key.collate(named('key', at)), true));
  return sql`select *, ${lasts((_, at) => named('key', at))} from (${unionOf(parts)}) as page order by ${sql.join(order)} limit ${limit}`;
}
