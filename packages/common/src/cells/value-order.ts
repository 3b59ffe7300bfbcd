import { isBlank, isDate, toText } from './values';

/** In a mixed column, the kinds come in this order. */
export const NUMBER = 0;
export const DATE = 1;
export const BOOLEAN = 2;
export const TEXT = 3;
export const BLANK = 4;

export type Kind = typeof NUMBER | typeof DATE | typeof BOOLEAN | typeof TEXT | typeof BLANK;

/** Replaces an object other than a date by its number if it has one, as a moment does, or its text. */
export function toSortable(value: unknown): unknown {
  if (typeof value === 'symbol') return String(value);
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

/** The order of `<`, for two values of one kind. */
export function compareAlike<Value>(a: Value, b: Value): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

type TextComparison = (a: string, b: string) => number;

export function compareValues(a: unknown, b: unknown, compareTexts: TextComparison): number {
  if (typeof a === 'string' && typeof b === 'string') return compareTexts(a, b);
  if (typeof a === typeof b && typeof a === 'number') return compareAlike(a, b);
  const x = toSortable(a);
  const y = toSortable(b);
  return kindOf(x) - kindOf(y) || compareAlike(x, y);
}

/** The lowest and the highest of values that are not blank, or nothing if there are none. */
export function extentOf(
  values: readonly unknown[],
  compareTexts: TextComparison = compareAlike,
): [min: unknown, max: unknown] | undefined {
  if (values.length === 0) return undefined;
  let min = values[0];
  let max = values[0];
  for (const value of values) {
    if (compareValues(value, min, compareTexts) < 0) min = value;
    else if (compareValues(value, max, compareTexts) > 0) max = value;
  }
  return [min, max];
}
