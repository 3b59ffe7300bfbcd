// Converts the values of conditions and changes. Each function returns `undefined` for one that it cannot.
import { isDate, valueText } from '@rowpipe/common';

/** Digits become a number only if it holds them all. */
export function readNumber(value: unknown): unknown {
  if (typeof value !== 'string' && typeof value !== 'bigint') return value;
  const text = String(value);
  const digits = text.replace(/(\.\d*?)0+$/, '$1').replace(/^[-0.]+|\./g, '');
  const number = Number(text);
  const isExact = digits.length <= 15 || (!text.includes('.') && Number.isSafeInteger(number));
  return text !== '' && isExact && !Number.isNaN(number) ? number : text;
}

const DECIMAL = /^[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?|Infinity)$/i;

/** The digits of a number, a bigint, or the text that a driver returns for one. */
export function toDigits(value: unknown): string | undefined {
  if (!['number', 'bigint', 'string'].includes(typeof value)) return undefined;
  const text = String(value).trim();
  return DECIMAL.test(text) ? text.replace(/^\+/, '') : undefined;
}

export const toNumber = (value: unknown): unknown =>
  typeof value === 'string' ? readNumber(toDigits(value)) : undefined;

/** The digits of a whole number. A database would round a fraction. */
export function toWholeDigits(value: unknown): string | undefined {
  const digits = toDigits(value);
  const whole = digits && /^(-?\d+)(\.0*)?$/.exec(digits)?.[1];
  if (whole) return String(BigInt(whole));
  const isPower = digits?.toLowerCase().includes('e') && Number.isInteger(Number(digits));
  return isPower ? String(BigInt(Number(digits))) : undefined;
}

export function toBoolean(value: unknown): boolean | undefined {
  const text = toText(value)?.toLowerCase() ?? '';
  if (['true', 't', '1'].includes(text)) return true;
  return ['false', 'f', '0'].includes(text) ? false : undefined;
}

export function toText(value: unknown): string | undefined {
  const isPlain = ['string', 'bigint', 'boolean'].includes(typeof value) || Number.isFinite(value);
  return isPlain ? String(value) : undefined;
}

/** The JSON of a list of texts or numbers. */
export const toJsonList = (value: unknown): string | undefined =>
  Array.isArray(value) && value.every((item) => typeof item === 'string' || Number.isFinite(item))
    ? JSON.stringify(value)
    : undefined;

/** A Kysely plugin may have parsed it already. */
export const readJson = (value: unknown): unknown =>
  typeof value === 'string' ? JSON.parse(value || '[]') : value;

/** Whether ISO text starts with a day that exists. */
export const isRealDay = (text: string): boolean =>
  /^(?!0000)\d{4}-\d\d-\d\d/.test(text) &&
  Boolean(new Date(text.slice(0, 10)).toJSON()?.startsWith(text.slice(0, 10)));

/** For `Field.spell`: a type whose text has only what a pattern allows. */
export const spelledWith =
  (pattern: RegExp) =>
  (word: string): string | undefined =>
    pattern.test(word) ? word : undefined;

/** A value for an error's message. */
export const shortText = (value: unknown): string =>
  isDate(value) ? 'a Date' : valueText(value).slice(0, 60);
