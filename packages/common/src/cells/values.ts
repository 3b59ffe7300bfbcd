import type { Fields } from '../types/rows';

/** The same for all values of one kind, such as all dates or all numbers. */
export const kindTag = (value: unknown): string => Object.prototype.toString.call(value);

/** Unlike `instanceof`, this holds for dates from a worker, a frame or a test sandbox. */
export function isDate(value: unknown): value is Date {
  return typeof value === 'object' && kindTag(value) === '[object Date]';
}

/** `null`, `undefined`, `NaN`, an invalid date or `''`. `0` and `false` are values. */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return value === '';
  return value == null || Number.isNaN(value) || (isDate(value) && Number.isNaN(value.getTime()));
}

/** As `String()`, but a missing value is `''`, and an object with no usable `toString` is too. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value == null) return '';
  try {
    return String(value);
  } catch {
    return '';
  }
}

export const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint';

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null;

/** An object of fields, as JSON has them: no array, date, RegExp or Map. */
export const isRecord = (value: unknown): value is Fields => kindTag(value) === '[object Object]';

export const isRegExp = (value: unknown): value is RegExp => kindTag(value) === '[object RegExp]';
