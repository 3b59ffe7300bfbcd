import { isRegExp } from '../cells/values';
import { hashText } from '../text/hash-text';
import type { RowQuery } from '../types/query';
import { queryError } from './query-error';

/** No source writes a longer cursor, and `httpHandler` takes one this long whatever its limits. */
export const MAX_CURSOR_LENGTH = 500;

/** A hash of what decides the rows and their order, so that a cursor serves no other query. */
export const fingerprint = ({ search = {}, where = {}, sort = [] }: RowQuery, salt = ''): string =>
  hashText(
    JSON.stringify([search, where, sort, salt], (_, value: unknown) =>
      typeof value === 'bigint' || isRegExp(value) ? String(value) : value,
    ),
  );

export const foreignCursor = (): Error =>
  queryError('cursor is not from a page of this search, conditions and sort.');

export const cursorAt = (offset: number, query: RowQuery, salt?: string): string =>
  `${offset}.${fingerprint(query, salt)}`;

export function offsetOf(query: RowQuery, salt?: string): number {
  if (query.cursor === undefined) return query.offset ?? 0;
  const offset = Number(/^\d+/.exec(query.cursor)?.[0]);
  if (Number.isSafeInteger(offset) && query.cursor === cursorAt(offset, query, salt)) return offset;
  throw foreignCursor();
}
