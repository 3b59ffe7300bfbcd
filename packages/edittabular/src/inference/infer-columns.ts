import {
  assertArray,
  isDate,
  isNumeric,
  isObject,
  isOpaque,
  readTimestamp,
  secondsOf,
  type Column,
  type Fields,
} from '@rowpipe/common';
import { SAMPLED_ROWS, sampledValues } from './samples';

/** How many levels of nested objects become columns of their own. */
const MAX_DEPTH = 3;

/** Numbers that name something, and so show no separator of thousands. */
const CODE = /\b(id|year|zip|code|phone|version)\b/i;

/** A number in text, as databases and files have them. A leading zero or a tenth digit suggests a code. */
const NUMBER_TEXT = /^-?((0|[1-9]\d*)\.\d+|0|[1-9]\d{0,8})$/;

/** `createdAt`, `created_at` and `created.at` give `Created at`. */
function labelOf(path: string): string {
  const words = path
    .replace(/(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1$3 $2$4')
    .split(/[\s_.]+/)
    .filter((word) => word !== '');
  // A name with spaces was written for people already.
  if (words.length === 0 || path.includes(' ')) return path;
  const label = words
    .map((word) =>
      /^(id|url)$/i.test(word) || !/\p{Ll}/u.test(word) ? word.toUpperCase() : word.toLowerCase(),
    )
    .join(' ');
  return label.replace(/^./u, (first) => first.toUpperCase());
}

function collectPaths(record: Fields, prefix: string, depth: number, paths: Set<string>): void {
  for (const [key, value] of Object.entries(record)) {
    if (typeof value === 'function' || key === '') continue;
    const isNested = isOpaque(value) && depth < MAX_DEPTH && !/[.[]/.test(key);
    if (isNested) collectPaths(value as Fields, `${prefix}${key}.`, depth + 1, paths);
    else paths.add(prefix + key);
  }
}

function typeKeysOf(values: unknown[], label: string): Column {
  const areAll = (test: (value: unknown) => boolean): boolean =>
    values.length > 0 && values.every(test);
  const areAllText = (pattern: RegExp): boolean =>
    areAll((value) => typeof value === 'string' && pattern.test(value));

  if (areAll(isNumeric) || (areAllText(NUMBER_TEXT) && !CODE.test(label)))
    return { type: 'number', ...(CODE.test(label) && { format: { grouping: false } }) };
  if (areAll((value) => typeof value === 'boolean')) return { type: 'boolean' };
  if (areAll((value) => !isNumeric(value) && readTimestamp(value) !== undefined)) {
    const isDay = (value: unknown): boolean =>
      typeof value === 'string'
        ? !value.includes(':')
        : isDate(value) && value.toISOString().endsWith('T00:00:00.000Z');
    return { type: areAll(isDay) ? 'date' : 'datetime' };
  }
  // `12:30` could be minutes and seconds, so only text with seconds is taken for a time of day.
  if (areAllText(/^([01]\d|2[0-3])(:[0-5]\d){2}$/)) return { type: 'time' };
  if (
    areAll(
      (value) =>
        typeof value === 'string' && value.startsWith('P') && !Number.isNaN(secondsOf(value)),
    )
  )
    return { type: 'duration' };
  if (areAllText(/^#[\da-f]{6}$/i)) return { type: 'color' };
  const isList = (value: unknown): boolean => Array.isArray(value) && !value.some(isObject);
  return areAll(isList) ? { type: 'multiselect', freeText: true } : {};
}

/**
 * Columns for rows that come with none: one for each field of the first 1,000 rows, with a readable
 * header. A column gets a `type` only if all of those values fit it.
 *
 * @example inferColumns([{ unitPrice: 5 }]) // [{ property: 'unitPrice', header: { label: 'Unit price' }, type: 'number' }]
 */
export function inferColumns<Row>(rows: readonly Row[]): Column<Row>[] {
  assertArray('inferColumns', 'rows', rows);
  const paths = new Set<string>();
  for (const row of rows.slice(0, SAMPLED_ROWS)) if (isObject(row)) collectPaths(row, '', 1, paths);

  const all = [...paths];
  // An object that is `null` in some rows is covered by the columns of its fields.
  const isCovered = (path: string): boolean =>
    all.some((other) => other.startsWith(`${path}.`)) && sampledValues(rows, path).every(isOpaque);
  const columns = all
    .filter((path) => !isCovered(path))
    .map((property): Column => {
      const label = labelOf(property);
      return { property, header: { label }, ...typeKeysOf(sampledValues(rows, property), label) };
    });
  // The properties come from the rows themselves.
  return columns as Column<Row>[];
}
