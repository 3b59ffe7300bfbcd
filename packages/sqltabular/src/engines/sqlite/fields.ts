import { isDate } from '@rowpipe/common';
import { sql } from 'kysely';
import type { Field, Sql, StoredColumn } from '../engine';
import {
  isRealDay,
  readJson,
  readNumber,
  spelledWith,
  toBoolean,
  toDigits,
  toJsonList,
  toNumber,
  toText,
  toWholeDigits,
} from '../values';

const MAX_SAFE = sql.lit(Number.MAX_SAFE_INTEGER);

/** Drivers round an integer past 2^53, so it travels as text. A column's affinity turns it back. */
export const exactly = (value: Sql): Sql =>
  sql`case when typeof(${value}) = 'integer' and ${value} not between -${MAX_SAFE} and ${MAX_SAFE} then cast(${value} as text) else ${value} end`;

/** As SQLite's own rules of affinity go, except that booleans, dates and JSON are told apart. */
export function kindOf(
  type: string,
  declaredType?: string,
): 'list' | 'boolean' | 'number' | 'text' | 'other' {
  if (declaredType === 'multiselect') return 'list';
  if (declaredType === 'boolean' || /^bool/i.test(type)) return 'boolean';
  if (/int/i.test(type) || (declaredType === 'number' && !/char|clob|text/i.test(type)))
    return 'number';
  if (/char|clob|text|date|time|uuid|json|string/i.test(type)) return 'text';
  if (/real|floa|doub|num|dec/i.test(type)) return 'number';
  return declaredType ? 'text' : 'other';
}

function plainField(ref: Sql, encode: Field['encode']): Field {
  return {
    ref,
    isText: false,
    selected: ref,
    read: (value) => value,
    text: ref,
    operand(value) {
      const encoded = encode(value);
      return encoded === undefined ? undefined : sql`${encoded}`;
    },
    encode,
    decode: (parameter) => parameter,
    toCursor: exactly,
    fromCursor: (value) => sql`${value}`,
  };
}

/** A whole number that JavaScript would round stays text. */
function encodeNumber(value: unknown): string | number | undefined {
  const digits = toDigits(value);
  if (digits === undefined) return undefined;
  const isLong = /^-?\d+$/.test(digits) && !Number.isSafeInteger(Number(digits));
  return isLong ? digits : Number(digits);
}

const numberField = (ref: Sql, type: string): Field => ({
  ...plainField(ref, encodeNumber),
  selected: exactly(ref),
  read: (value) => (typeof value === 'bigint' ? readNumber(value) : value),
  text: sql`cast(case when ${ref} = cast(${ref} as integer) then cast(${ref} as integer) else ${ref} end as text)`,
  convert: toNumber,
  spell: spelledWith(/^(?=.*[\d.-])[\d.e+-]+$/),
  operand(value) {
    const encoded = encodeNumber(value);
    if (encoded === undefined) return undefined;
    // A computed column has no affinity to turn text into a number.
    return typeof encoded === 'string' ? sql`cast(${encoded} as numeric)` : sql`${encoded}`;
  },
  encode: (value) => encodeNumber(/int/i.test(type) ? toWholeDigits(value) : value),
});

function textField(ref: Sql, type: string, declaredType?: string): Field {
  const isDated = /^date|^timestamp/i.test(type) || declaredType?.startsWith('date');
  return {
    ...plainField(ref, toText),
    isText: true,
    convert: toText,
    encode(value) {
      const text = toText(isDate(value) ? value.toJSON() : value);
      return text === undefined || (isDated && !isRealDay(text)) ? undefined : text;
    },
  };
}

function encodeBoolean(value: unknown): number | undefined {
  const flag = toBoolean(value);
  return flag === undefined ? undefined : Number(flag);
}

export function fieldOf(ref: Sql, { type }: StoredColumn, declaredType: string | undefined): Field {
  switch (kindOf(type, declaredType)) {
    case 'number':
      return numberField(ref, type);
    case 'boolean':
      return {
        ...plainField(ref, encodeBoolean),
        read: Boolean,
        convert: toBoolean,
        labels: ['false', 'true'],
      };
    case 'list': {
      const from = sql`(select cast(value as text) as value from json_each(nullif(${ref}, ''))) as items`;
      const items = { from, field: textField(sql`items.value`, 'text') };
      return {
        ...plainField(ref, toJsonList),
        read: readJson,
        isUnsortable: true,
        text: undefined,
        items,
      };
    }
    case 'text':
      return textField(ref, type, declaredType);
    default: {
      const encode = (value: unknown) => (typeof value === 'string' ? value : encodeNumber(value));
      return {
        ...plainField(ref, encode),
        isOpaque: true,
        text: sql`cast(${ref} as text)`,
      };
    }
  }
}
