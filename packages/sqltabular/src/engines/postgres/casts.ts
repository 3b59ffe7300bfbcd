import { sql } from 'kysely';
import type { Field, Sql, StoredType } from '../engine';
import { toText } from '../values';

/** `type` comes from the catalog, and is never a user's. */
export const castTo = (value: Sql, type: string): Sql => sql`cast(${value} as ${sql.raw(type)})`;

/** Drivers differ in how they send other types, so every value goes as text. */
export const parameterOf = (text: unknown, type: string): Sql =>
  castTo(sql`cast(${String(text)} as text)`, type);

/** Text becomes a date only when the statement runs. postgres_fdw sends no such cast to a shard, but it sends a subquery's result. */
export function typedParameter(text: unknown, { cast, name, isOnShards }: StoredType): Sql {
  const parameter = parameterOf(text, cast!);
  return isOnShards && /^(date|time|interval|money)/.test(name!)
    ? sql`(select ${parameter})`
    : parameter;
}

/** The text of a value in ISO form, whatever the session's `DateStyle`. */
export const isoText = (value: Sql): Sql => sql`(to_json(${value}) #>> '{}')`;

export const arrayLiteral = (items: readonly (string | number | null)[]): string =>
  `{${items.map((item) => (item === null ? 'NULL' : `"${String(item).replace(/["\\]/g, '\\$&')}"`)).join()}}`;

/** A field of any type that the database writes as text and reads back. `encode` may check that text first. */
export function plainField(ref: Sql, type: StoredType, encode: Field['encode'] = toText): Field {
  const text = castTo(ref, 'text');
  return {
    ref,
    isText: false,
    isComposite: type.isComposite,
    selected: text,
    read: (value) => value,
    text,
    operand(value) {
      const encoded = encode(value);
      return encoded === undefined ? undefined : typedParameter(encoded, type);
    },
    encode,
    decode: (parameter) => castTo(parameter, type.cast!),
    toCursor: (key) => castTo(key, 'text'),
    fromCursor: (value) => typedParameter(value, type),
  };
}
