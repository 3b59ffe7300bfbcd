import type { Kysely, RawBuilder } from 'kysely';
import type { Pattern } from '../text/pattern';

export type Sql = RawBuilder<unknown>;

// Kysely's type is invariant in its schema, so only `any` takes every user's.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Database = Kysely<any>;

/** What a field holds in a row. A `moment` is a `Date`, and a `list` an array of text. */
export type Kind = 'text' | 'number' | 'boolean' | 'moment' | 'list' | 'other';

/** A column, as the database's catalogue describes it. */
export interface StoredColumn {
  name: string;
  type: string;
  required: unknown;
  /** Whether the database gives it a value when an insert has none. */
  generated: unknown;
  /** Whether the database works its value out from other columns. */
  computed: unknown;
}

/** How to speak of one column's values in SQL. */
export interface Field {
  kind: Kind;
  /** The column, as an index holds it. */
  ref: Sql;
  /** Whether it is of a text type, which has a collation and can be empty. */
  isText: boolean;
  /** What is selected for a row. */
  selected: Sql;
  /** Turns what the driver gives for `selected` into the row's value. */
  read(value: unknown): unknown;
  /** The value as text, to be searched. */
  text: Sql;
  /** A parameter to compare `ref` with, unless the column's type has no such value. */
  operand(value: unknown): Sql | undefined;
  /** A parameter to store, unless the column's type has no such value. */
  stored(value: unknown): Sql | undefined;
}

/** What differs between database engines. */
export interface Engine {
  /** Reads `StoredColumn`s, given the table's quoted name. */
  catalogue(table: string): RawBuilder<StoredColumn>;
  field(ref: Sql, stored: StoredColumn, declaredType?: string): Field;
  /** A table of a list's items, named `items`, with the column `value`. */
  items(list: Sql): Sql;
  matches(text: Sql, pattern: Pattern): Sql;
  /** Text that compares by code points. */
  binary(text: Sql): Sql;
  /** A sort key in a form that JSON carries exactly, and the way back. */
  toCursor(key: Sql): Sql;
  fromCursor(value: unknown, stored: StoredColumn): Sql;
  /** Keeps others from changing the selected rows until the transaction ends. */
  lock: Sql;
  /** After `insert` and `update`: keeps a conflict from removing another row. */
  onConflict: Sql;
  /** Before `values`: lets a removed row get its id back. */
  overriding: Sql;
}

/** Digits become a number only if it holds them all. */
export function readNumber(value: unknown): unknown {
  if (typeof value !== 'string' && typeof value !== 'bigint') return value;
  const text = String(value);
  const digits = text.replace(/(\.\d*?)0+$/, '$1').replace(/^[-0.]+|\./g, '');
  const number = Number(text);
  const isExact = digits.length <= 15 || (!text.includes('.') && Number.isSafeInteger(number));
  return text !== '' && isExact && !Number.isNaN(number) ? number : text;
}

/** A number, a bigint, or the digits that `readNumber` left as text. */
export const isNumeric = (value: unknown): boolean =>
  typeof value === 'string'
    ? /^-?\d+(\.\d+)?$/.test(value) && readNumber(value) === value
    : typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value));

export const isTextList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

/** Whether ISO text starts with a day that exists. */
export const isRealDay = (text: string): boolean =>
  /^(?!0000)\d{4}-\d\d-\d\d/.test(text) &&
  Boolean(new Date(text.slice(0, 10)).toJSON()?.startsWith(text.slice(0, 10)));
