import { getField } from '@rowpipe/common';
import { isTerm } from '../matching/terms';
import type { Query } from '../types';

/** What the input for one key of the query shows. */
export function inputText(query: Query | null | undefined, key: string): string {
  const term = getField(query, key);
  return isTerm(term) ? String(term) : '';
}
