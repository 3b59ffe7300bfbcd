import { isDate, isRecord } from '../cells/values';
import type { Fields } from '../types/rows';
import { queryError, quote } from './query-error';

/** JSON would drop these, or turn them into `null` or `{}`, and so ask another question. */
function survivesJson(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (isDate(value)) return !Number.isNaN(value.getTime());
  if (typeof value === 'object') return value === null || Array.isArray(value) || isRecord(value);
  return typeof value === 'string' || typeof value === 'boolean';
}

/** A condition as JSON. Dates become ISO text, which `filter` compares with dates. */
export function whereToJson(where: unknown): string {
  return JSON.stringify(where, function (this: Fields, key, value: unknown) {
    if (survivesJson(this[key])) return value;
    throw queryError(
      `where has a value at ${quote(key)} that JSON cannot carry: ${quote(this[key])}.`,
    );
  });
}
