import { isObject, isRecord } from '../cells/values';
import type { QueryLimits } from '../types/query';
import { queryError, quote, unknownColumn } from './query-error';

/** Plain text with its special characters escaped, and at most a `^` before it and a `$` after. */
export const LITERAL_PATTERN = /^\^?(?:[^\\^$.*+?()[\]{}|]|\\[\\^$.*+?()[\]{}|/])*\$?$/;

/** Throws unless each field that `where` names is known. What the operators take is left to `filter`. */
export function checkWhereFields(where: unknown, isKnown: (property: string) => boolean): void {
  const pending = [where];
  for (const part of pending) {
    if (!isRecord(part)) throw queryError('where takes an object of conditions.');
    for (const [key, condition] of Object.entries(part)) {
      if (!key.startsWith('$') && !isKnown(key)) throw unknownColumn('where', key);
      if (key.startsWith('$') && Array.isArray(condition))
        for (const item of condition) pending.push(item);
    }
  }
}

/** For conditions from a stranger: throws if they are too big, or hold a pattern that could run for ever. */
export function checkWhereLimits(
  where: unknown,
  limits: Required<Pick<QueryLimits, 'textLength' | 'conditionSize' | 'conditionDepth'>>,
): void {
  const pending: [value: unknown, depth: number][] = [[where, 1]];
  for (const [value, depth] of pending) {
    if (typeof value === 'string' && value.length > limits.textLength)
      throw queryError(`where has a text of more than ${limits.textLength} characters.`);
    if (!isObject(value)) continue;
    if (depth > limits.conditionDepth && isRecord(value))
      throw queryError(`where is nested more than ${limits.conditionDepth} levels deep.`);

    for (const [key, item] of Object.entries(value)) {
      if (pending.push([item, depth + Number(isRecord(value))]) > limits.conditionSize + 1)
        throw queryError(`where has more than ${limits.conditionSize} parts.`);
      if (key !== '$regex' || (typeof item === 'string' && LITERAL_PATTERN.test(item))) continue;
      throw queryError(
        `$regex takes plain text with special characters escaped, and ^ or $ around it, not ${quote(isObject(item) ? 'an object' : item)}.`,
      );
    }
  }
}
