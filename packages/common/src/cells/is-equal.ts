import { isDate, isObject, isRecord, isRegExp, kindTag } from './values';

/**
 * Whether two values are equal in depth. Arrays, objects, dates and regular expressions are compared
 * by content, and all else by identity. lodash's version would add 5 kB to every bundle.
 */
export function isEqual(first: unknown, second: unknown): boolean {
  const pending: [unknown, unknown][] = [[first, second]];
  // A pair that comes again is in a cycle, and is being compared already.
  const seen = new Map<object, Set<object>>();

  for (const [a, b] of pending) {
    if (a === b || Object.is(a, b)) continue;
    if (!isObject(a) || !isObject(b) || kindTag(a) !== kindTag(b)) return false;
    if (seen.get(a)?.has(b)) continue;
    seen.set(a, (seen.get(a) ?? new Set()).add(b));

    if (Array.isArray(a) && Array.isArray(b)) {
      if (a.length !== b.length) return false;
      for (let index = 0; index < a.length; index++)
        if (a[index] !== b[index]) pending.push([a[index], b[index]]);
    } else if (isDate(a)) pending.push([Number(a), Number(b)]);
    else if (isRegExp(a)) pending.push([String(a), String(b)]);
    else {
      const keys = Object.keys(a);
      if (!isRecord(a) || keys.length !== Object.keys(b).length) return false;
      for (const key of keys) {
        if (!Object.hasOwn(b, key)) return false;
        pending.push([a[key], b[key]]);
      }
    }
  }
  return true;
}
