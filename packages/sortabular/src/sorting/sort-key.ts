import { isBlank, isDate, toText } from '@rowpipe/common';

/** In a mixed column, the kinds come in this order. */
export const NUMBER = 0;
export const DATE = 1;
export const BOOLEAN = 2;
export const TEXT = 3;
export const BLANK = 4;

export type Kind = typeof NUMBER | typeof DATE | typeof BOOLEAN | typeof TEXT | typeof BLANK;

/** Replaces an object other than a date by its number if it has one, as a moment does, or its text. */
export function toSortable(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || isDate(value)) return value;
  try {
    const primitive = value.valueOf();
    if (typeof primitive === 'number' || typeof primitive === 'bigint') return primitive;
  } catch {
    // Temporal's objects refuse `valueOf`. Their ISO text sorts well.
  }
  return toText(value);
}

/** The kind of a value that `toSortable` gave. */
export function kindOf(value: unknown): Kind {
  if (isBlank(value)) return BLANK;
  switch (typeof value) {
    case 'number':
    case 'bigint':
      return NUMBER;
    case 'boolean':
      return BOOLEAN;
    case 'object':
      return DATE;
    default:
      return TEXT;
  }
}
