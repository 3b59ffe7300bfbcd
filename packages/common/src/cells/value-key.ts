import { isDate, isRecord, toText } from './values';

const toJson = (value: unknown): string =>
  JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}n` : item));

/** Text that is the same for equal values and differs for others: `1` is not `'1'`. */
export function valueText(value: unknown): string {
  if (isDate(value)) return `date(${value.getTime()})`;
  if (typeof value === 'bigint') return `${value}n`;
  return typeof value === 'string' || typeof value === 'object' ? toJson(value) : String(value);
}

/** An object with no text of its own, which `String()` would call `[object Object]`. */
export const isOpaque = (value: unknown): boolean =>
  isRecord(value) && /^(\[object Object\])?$/.test(toText(value));

/** As `toText`, but an opaque object is its JSON, or nothing if it has none. */
export function readableText(value: unknown): string {
  try {
    return isOpaque(value) ? toJson(value) : toText(value);
  } catch {
    return '';
  }
}

/**
 * Makes a function that gives each value a key for a `Map`. Dates of one time, and arrays and objects
 * with the same JSON, get the same key, which is the first of them.
 */
export function valueInterner(): (value: unknown) => unknown {
  const firsts = new Map<string, unknown>();
  return (value) => {
    if (typeof value !== 'object' || value === null) return value;
    const text = valueText(value);
    if (!firsts.has(text)) firsts.set(text, value);
    return firsts.get(text);
  };
}
