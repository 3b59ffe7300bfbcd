import { isDate, readTimestamp, timeOfText } from '@rowpipe/common';
import { sql } from 'kysely';
import type { Comparison, Field, Sql, StoredType } from '../engine';
import { isRealDay } from '../values';
import { isoText, plainField, typedParameter } from './casts';

const DAY = /^(\d{4}-\d\d-\d\d)([T ]00:00(:00(\.0+)?)?Z?)?$/;
const WALL_CLOCK = /^\d{4}-\d\d-\d\d([T ]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,6})?)?)?$/;
const TIME = /^(([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,6})?)?|24:00(:00)?)$/;
const INFINITY = /^-?infinity$/;

/** A day as ISO text, from the texts of its parts. A cast depends on the session's settings, and so cannot be indexed. */
export function joinDay(textOf: (part: 'year' | 'month' | 'day') => Sql): Sql {
  const year = sql`lpad(${textOf('year')}, 4, '0')`;
  return sql`(${year} || '-' || lpad(${textOf('month')}, 2, '0') || '-' || lpad(${textOf('day')}, 2, '0'))`;
}

const dayText = (day: Sql): Sql =>
  joinDay((part) => sql`cast(date_part(${sql.lit(part)}, ${day}) as text)`);

const wallText = (wall: Sql): Sql =>
  sql`(${dayText(wall)} || 'T' || cast(cast(${wall} as time) as text))`;

/** A word can be in such text only if it has the shape of a part of it. */
const spelledLike =
  (...shapes: string[]) =>
  (word: string): string | undefined => {
    const written = word.toUpperCase();
    return shapes.some((shape) => shape.includes(written.replace(/\d/g, '0')))
      ? written
      : undefined;
  };

const WALL_SHAPE = '0000-00-00T00:00:00.000000';

/** A type that a row holds as ISO text. A driver would make a `Date` of it, in the server's time zone. */
function isoField(
  ref: Sql,
  type: StoredType,
  text: Sql,
  shape: string,
  parse: (text: string) => string | undefined,
): Field {
  const encode = (value: unknown): string | undefined => {
    if (typeof value !== 'string') return undefined;
    return INFINITY.test(value) ? value : parse(value);
  };
  return {
    ...plainField(ref, type, encode),
    selected: isoText(ref),
    text,
    isTextIndexable: true,
    spell: spelledLike(shape),
    toCursor: isoText,
    // A range may end at a year or a month, as in `{ $gte: '2025-03' }`.
    compare(sign, value) {
      const isPartial =
        typeof value === 'string' && /^\d{4}(-\d\d(-\d\d(T[\d:.]*)?)?)?$/.test(value);
      if (sign === '=' || !isPartial || shape.startsWith('00:') || encode(value)) return undefined;
      return sql`${text} collate "C" ${sql.raw(sign)} ${value}`;
    },
  };
}

export const dateField = (ref: Sql, type: StoredType): Field =>
  isoField(ref, type, dayText(ref), '0000-00-00', (text) =>
    isRealDay(text) ? DAY.exec(text)?.[1] : undefined,
  );

export const timestampField = (ref: Sql, type: StoredType): Field =>
  isoField(ref, type, wallText(ref), WALL_SHAPE, (text) =>
    WALL_CLOCK.test(text) && isRealDay(text) ? text : undefined,
  );

export const timeField = (ref: Sql, type: StoredType): Field =>
  isoField(ref, type, sql`cast(${ref} as text)`, '00:00:00.000000', (text) =>
    TIME.test(text) ? text : undefined,
  );

function instantOf(value: unknown): number | undefined {
  if (typeof value !== 'string')
    return isDate(value) ? Number(value) : readTimestamp(value)?.instant;
  if (!isRealDay(value)) return undefined;
  return readTimestamp(value)?.instant ?? timeOfText(value.replace(' ', 'T'));
}

/** ISO text in UTC, with the microseconds that the value has. */
function encodeMoment(value: unknown): string | undefined {
  const text = typeof value === 'object' ? '' : String(value).toLowerCase();
  if (INFINITY.test(text)) return text;
  const iso: string | null = new Date(instantOf(value) ?? NaN).toJSON();
  if (!iso || !/^(?!0000)\d{4}-/.test(iso)) return undefined;
  const microseconds = typeof value === 'string' ? /\.\d{3}(\d{1,3})/.exec(value)?.[1] : undefined;
  return iso.replace('Z', `${microseconds ?? ''}Z`);
}

/** A row holds a `Date`, which has no microseconds. So an operand with none stands for its whole millisecond. */
export function momentField(ref: Sql, type: StoredType): Field {
  function compare(sign: Comparison, value: unknown): Sql | undefined {
    const iso = encodeMoment(value);
    if (!iso || !/\.\d{3}Z$/.test(iso)) return undefined;
    const start = typedParameter(iso, type);
    const end = typedParameter(iso.replace('Z', '999Z'), type);
    if (sign === '=') return sql`${ref} between ${start} and ${end}`;
    return sql`${ref} ${sql.raw(sign)} ${sign === '>' || sign === '<=' ? end : start}`;
  }
  return {
    ...plainField(ref, type, encodeMoment),
    selected: ref,
    text: wallText(sql`timezone('UTC', ${ref})`),
    isTextIndexable: true,
    spell: spelledLike(WALL_SHAPE),
    compare,
    toCursor: isoText,
  };
}

const INTERVAL_WORDS = ['years', 'mons', 'days'];

export function intervalField(ref: Sql, type: StoredType, declaredType: string | undefined): Field {
  const field = plainField(ref, type, (value) => (typeof value === 'string' ? value : undefined));
  // A duration column reads `26:30:00` and ISO 8601, but not `1 day 02:30:00`.
  const duration = sql`case when ${field.selected} like '% %' then 'PT' || trim_scale(cast(extract(epoch from ${ref}) as numeric)) || 'S' else ${field.selected} end`;
  return {
    ...field,
    selected: declaredType === 'duration' ? duration : field.selected,
    spell: (word) =>
      /^[\d:.+-]+$/.test(word) || INTERVAL_WORDS.some((unit) => unit.includes(word))
        ? word
        : undefined,
  };
}
