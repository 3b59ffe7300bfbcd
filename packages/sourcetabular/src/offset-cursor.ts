import { queryError, valueText, type RowQuery } from '@rowpipe/common';

/** A hash of what decides the rows and their order, so that a cursor serves no other query. */
function fingerprint({ search = {}, where = {}, sort = [] }: RowQuery): string {
  let hash = 2166136261;
  for (const character of valueText([search, where, sort]))
    hash = Math.imul(hash ^ character.codePointAt(0)!, 16777619);
  return (hash >>> 0).toString(36);
}

export const cursorAt = (offset: number, query: RowQuery): string =>
  `${offset}.${fingerprint(query)}`;

export function offsetOf(query: RowQuery): number {
  if (query.cursor === undefined) return query.offset ?? 0;
  const offset = Number(/^\d+/.exec(query.cursor)?.[0]);
  if (Number.isSafeInteger(offset) && query.cursor === cursorAt(offset, query)) return offset;
  throw queryError('cursor is not from a page of this search, conditions and sort.');
}
