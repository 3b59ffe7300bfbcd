import { sql } from 'kysely';
import type { Sql } from '../engines/engine';
import { orderBy, type Key } from './order';
import { named, unionOf, whereOf, type MatchingRows } from './rows';
import { stretchesOf, withJoinedBlanks, type Stretch } from './stretches';

export interface PageRequest {
  keys: readonly Key[];
  /** The keys' values in the row before the page. */
  after?: readonly unknown[];
  offset: number;
  limit: number;
}

/** The keys as a cursor holds them, named `last0` and so on. */
export const cursorColumns = (keys: readonly Key[], valueOf: (key: Key, at: number) => Sql): Sql =>
  sql.join(keys.map((key, at) => sql`${key.toCursor(valueOf(key, at))} as ${named('last', at)}`));

const keyColumns = (keys: readonly Key[]): Sql =>
  sql.join(keys.map((key, at) => sql`${key.valueOrNull} as ${named('key', at)}`));

/** The order of rows that have `keyColumns`. */
export const keyOrder = (keys: readonly Key[]): Sql =>
  sql.join(keys.map((key, at) => orderBy(key, key.collate(named('key', at)), true)));

/** The rows of a stretch, in order. No shard sends more than `most`. */
function sortedRows(rows: MatchingRows, { tests, order }: Stretch, most: number): Sql {
  const { table, parts } = rows;
  const from = (part: Sql): Sql =>
    sql`from ${part} where ${whereOf(rows, tests)} order by ${sql.join(order)}`;
  if (parts.length === 1) return from(parts[0]!);
  const columns = sql.join(table.fields.map(({ name }) => sql.id(name)));
  const firsts = parts.map((part) => sql`(select ${columns} ${from(part)} limit ${most})`);
  return sql`from (${unionOf(firsts)}) as shards order by ${sql.join(order)}`;
}

/** The one statement of a page. Beside a row's values, it returns its `cursorColumns`. */
export function selectPage(rows: MatchingRows, { keys, after, offset, limit }: PageRequest): Sql {
  const { table } = rows;
  const select = (list: Sql, stretch: Stretch): Sql =>
    sql`select ${table.selection}, ${list} ${sortedRows(rows, stretch, limit + offset)}`;

  const stretches = stretchesOf(offset > 0 ? withJoinedBlanks(keys) : keys, after);
  if (stretches.length === 1) {
    const list = cursorColumns(keys, (key) => key.valueOrNull);
    return sql`${select(list, stretches[0]!)} limit ${limit} offset ${offset}`;
  }

  // Each stretch skips its own share of the offset, so that the last sort is of few rows.
  function offsetIn(place: number): Sql {
    if (offset === 0 || place === 0) return sql`${offset}`;
    const earlier = stretches
      .slice(0, place)
      .map(({ tests }) => sql`select 1 from ${table.from} where ${whereOf(rows, tests)}`);
    return sql`(${offset} - (select count(*) from (${unionOf(earlier)} limit ${offset}) as passed))`;
  }
  const parts = stretches.map(
    (stretch, place) =>
      sql`select * from (${select(keyColumns(keys), stretch)} limit ${limit} offset ${offsetIn(place)}) as stretch`,
  );
  const lasts = cursorColumns(keys, (_, at) => named('key', at));
  return sql`select *, ${lasts} from (${unionOf(parts)}) as page order by ${keyOrder(keys)} limit ${limit}`;
}
