import { sql } from 'kysely';
import type { Sql } from '../engines/engine';
import { anyOf } from './logic';
import { orderBy, type Key } from './order';

/** A stretch of the sorted rows that one seek in an index finds. */
export interface Stretch {
  tests: Sql[];
  order: Sql[];
}

/**
 * The rows after a cursor's, or all of them, as stretches. One condition with `or` would do, as would
 * `nulls last`, but neither engine then walks a plain index from the right place.
 */
export function stretchesOf(
  keys: readonly Key[],
  after?: readonly unknown[],
  isFirst = true,
): Stretch[] {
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

/** Nulls and empty texts are mixed in the order, so to be counted through they have to be one stretch. */
export const withJoinedBlanks = (keys: readonly Key[]): Key[] =>
  keys.map((key) => (key.blanks.length > 1 ? { ...key, blanks: [anyOf(key.blanks)] } : key));
