import {
  blameQuery,
  fingerprint,
  foreignCursor,
  isObject,
  MAX_CURSOR_LENGTH,
  type RowQuery,
} from '@rowpipe/common';

/** Where a page starts: after `count` rows, of which the last had the keys `after`. */
export interface Position {
  count: number;
  after?: unknown[];
  /** The number of matching rows, as the first page counted them. */
  total?: number;
}

const seal = (json: string, query: RowQuery): string => fingerprint(query, json) + json;

/** Keys too long for a cursor are left out, and the next page is found by counting. */
export function writeCursor({ count, after = [], total }: Position, query: RowQuery): string {
  const counts = total === undefined ? count : [count, total];
  const keys = after.map((key) => (typeof key === 'bigint' ? Number(key) : key));
  const whole = seal(JSON.stringify([counts, ...keys]), query);
  const fits =
    whole.length <= MAX_CURSOR_LENGTH && !keys.includes(Infinity) && !keys.includes(-Infinity);
  return fits ? whole : seal(JSON.stringify([counts]), query);
}

const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0;

export function readCursor(query: RowQuery, keyCount: number): Position {
  const { cursor, offset = 0 } = query;
  if (cursor === undefined) return { count: offset };
  const json = cursor.slice(cursor.indexOf('['));
  if (cursor !== seal(json, query)) throw foreignCursor();
  // The seal stops accidents. A forged cursor is still only parameters, under the same conditions.
  const [counts, ...after] = blameQuery((): unknown[] => JSON.parse(json));
  // A cursor with no total holds its count alone.
  const [count, total]: unknown[] = Array.isArray(counts) ? counts : [counts];
  const isWhole = after.length === keyCount && after.at(-1) !== null && !after.some(isObject);
  if (!isCount(count) || !(total === undefined || isCount(total)) || (after.length > 0 && !isWhole))
    throw foreignCursor();
  return { count, total, ...(isWhole && { after }) };
}
