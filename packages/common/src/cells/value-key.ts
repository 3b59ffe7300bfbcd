import { isDate, isObject, isRecord, isRegExp, toText } from './values';

const toJson = (value: unknown): string =>
  JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}n` : item));

/** A value as code would spell it, so that `1` is not `'1'`. An object is its JSON. */
export function valueText(value: unknown): string {
  if (isDate(value)) return `date(${value.getTime()})`;
  if (typeof value === 'bigint') return `${value}n`;
  return typeof value === 'string' || typeof value === 'object' ? toJson(value) : String(value);
}

/** JSON would write every Map, Set and RegExp as `{}`, and no bigint at all. */
function spellOut(_key: string, item: unknown): unknown {
  if (typeof item === 'bigint') return `${item}n`;
  if (isRegExp(item)) return String(item);
  return item instanceof Map || item instanceof Set ? [...item] : item;
}

const sortKeys = (_key: string, item: unknown): unknown =>
  isRecord(item)
    ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
    : item;

/** Text that is the same for equal values. The order of keys does not count, since a database may change it. */
export function valueKey(value: unknown): string {
  if (!isObject(value) || isDate(value)) return valueText(value);
  const json = JSON.stringify(value, spellOut) ?? '';
  return json.includes('{') ? JSON.stringify(JSON.parse(json, sortKeys)) : json;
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
 * with the same content, get the same key, which is the first of them.
 */
export function valueInterner(): (value: unknown) => unknown {
  const firsts = new Map<string, unknown>();
  return (value) => {
    if (typeof value !== 'object' || value === null) return value;
    const text = valueKey(value);
    if (!firsts.has(text)) firsts.set(text, value);
    return firsts.get(text);
  };
}
