import { sql } from 'kysely';
import type { Field, Sql } from '../engines/engine';

export const TRUE: Sql = sql`1 = 1`;
export const FALSE: Sql = sql`1 = 0`;

/** In halves, since SQLite refuses an expression that is 1,000 deep. */
function joined(parts: readonly Sql[], word: Sql, none: Sql): Sql {
  if (parts.length <= 1) return parts[0] ?? none;
  const middle = parts.length >> 1;
  const left = parts.slice(0, middle);
  const right = parts.slice(middle);
  return sql`(${joined(left, word, none)} ${word} ${joined(right, word, none)})`;
}

export const allOf = (parts: readonly Sql[]): Sql =>
  joined(
    parts.filter((part) => part !== TRUE),
    sql`and`,
    TRUE,
  );

export const anyOf = (parts: readonly Sql[]): Sql =>
  joined(
    parts.filter((part) => part !== FALSE),
    sql`or`,
    FALSE,
  );

/** For a composite value, `is null` would ask about each of its fields. */
export const isNull = ({ isComposite }: Field, value: Sql): Sql =>
  isComposite ? sql`${value} is not distinct from null` : sql`${value} is null`;

export const isNotNull = ({ isComposite }: Field, value: Sql): Sql =>
  isComposite ? sql`${value} is distinct from null` : sql`${value} is not null`;
