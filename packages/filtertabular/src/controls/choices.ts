import { formatValue, isDate, parseValue, valueKey, type ValueOptions } from '@rowpipe/common';

/** A date and its JSON text are one choice. */
export const keyOfChoice = (value: unknown): string =>
  valueKey(isDate(value) ? value.toJSON() : value);

/** Writes a value as its column does. A number that would be rounded keeps its digits, or two choices would look the same. */
export function choiceFormatter(options: ValueOptions): (value: unknown) => string {
  const show = formatValue(options);
  if (options.column.type !== 'number') return show;
  const spell = formatValue({ ...options, editing: true });
  const parse = parseValue(options);
  return (value) => {
    const text = show(value);
    const parsed = parse(text);
    const isExact = parsed.$type === 'Valid' && parsed.value === value;
    return isExact || typeof value !== 'number' ? text : spell(value);
  };
}
