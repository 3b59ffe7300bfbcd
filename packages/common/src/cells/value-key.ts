import { isDate } from './values';

const toJson = (value: unknown): string =>
  JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}n` : item));

/** Text that is the same for equal values and differs for others: `1` is not `'1'`. */
export function valueText(value: unknown): string {
  if (isDate(value)) return `date(${value.getTime()})`;
  if (typeof value === 'bigint') return `${value}n`;
  return typeof value === 'string' || typeof value === 'object' ? toJson(value) : String(value);
}

/**
 * Makes a function that gives each value a key for a `Map`. Dates, arrays and objects with equal
 * contents get the same key, which is the first of them.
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
