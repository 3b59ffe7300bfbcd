// Turns a deep offset into the keys of the row before it. The skipped rows are then only counted in an index, and never read.
import type { Fields } from '@rowpipe/common';
import { sql } from 'kysely';
import type { Key } from './order';
import { cursorColumns, keyOrder } from './page';
import { countRows, named, unionOf, whereOf, type MatchingRows } from './rows';
import { stretchesOf, withJoinedBlanks, type Stretch } from './stretches';

/** A page starts `offset` rows after the row with the keys `after`, or else after the start. */
export interface Start {
  after?: unknown[];
  offset: number;
}

/** The page's own statement skips this many rows in less time than another statement takes. */
const MAX_PLAIN_OFFSET = 1000;

export const keysOf = (record: Fields, keys: readonly Key[]): unknown[] =>
  keys.map((_, at) => record[`last${at}`]);

/** Of the rows that are at a position of a stretch in each part, the keys of the first. */
async function keysAt(
  rows: MatchingRows,
  keys: readonly Key[],
  { tests, order }: Stretch,
  position: number,
): Promise<unknown[] | undefined> {
  // `value` is what an index holds, so that the table itself is not read.
  const columns = sql.join(keys.map((key, at) => sql`${key.value} as ${named('indexed', at)}`));
  const candidates = rows.parts.map(
    (part) => sql`select * from (
      select ${columns} from ${part} where ${whereOf(rows, tests)}
      order by ${sql.join(order)} limit 1 offset ${position - 1}) as candidate`,
  );
  const values = keys.map(
    (key, at) => sql`${key.orNull(named('indexed', at))} as ${named('key', at)}`,
  );
  const [record] = await rows.execute(sql`
    select ${cursorColumns(keys, (_, at) => named('key', at))}
    from (select ${sql.join(values)} from (${unionOf(candidates)}) as candidates) as found
    order by ${keyOrder(keys)} limit 1`);
  return record && keysOf(record, keys);
}

/**
 * The keys of a row that is at most `offset` rows on. On one server it is exactly that far. On shards,
 * each skips an equal share, and the earliest of their rows cannot be too far.
 */
async function stepToward(
  rows: MatchingRows,
  keys: readonly Key[],
  { after, offset }: Start,
): Promise<unknown[] | 'near' | 'past the end'> {
  let left = offset;
  const stretches = stretchesOf(keys, after);
  for (const stretch of stretches) {
    const share = Math.floor(left / rows.parts.length);
    if (share === 0) return 'near';
    const found = await keysAt(rows, keys, stretch, share);
    if (found) return found;
    if (stretch !== stretches.at(-1)) left -= await countRows(rows, [stretch.tests]);
  }
  return 'past the end';
}

/** Where the page at an offset starts, unless there are not that many rows. */
export async function seek(
  rows: MatchingRows,
  sortKeys: readonly Key[],
  offset: number,
  countAll: () => Promise<number>,
): Promise<Start | undefined> {
  const keys = withJoinedBlanks(sortKeys);
  let start: Start = { offset };
  while (start.offset > MAX_PLAIN_OFFSET) {
    const after = await stepToward(rows, keys, start);
    if (after === 'past the end') return undefined;
    if (after === 'near') break;
    if (rows.parts.length === 1) return { after, offset: 0 };

    const later = stretchesOf(keys, after).map(({ tests }) => tests);
    const passed = (await countAll()) - (await countRows(rows, later));
    // Outside a transaction, rows may come and go between these statements.
    if (passed > offset || offset - passed >= start.offset) break;
    start = { after, offset: offset - passed };
  }
  return start;
}
