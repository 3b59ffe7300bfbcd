import { foldForSearch } from '../text/fold-variants';
import type { RowQuery } from '../types/query';
import { queryError } from './query-error';

/** How every source searches, as searchtabular's options. */
export const MATCHING = { words: true, transform: foldForSearch };

export const MAX_SEARCH_LENGTH = 500;

export function checkSearchLength(search: RowQuery['search'] = {}, most = MAX_SEARCH_LENGTH): void {
  if (Object.values(search).some((text) => text.length > most))
    throw queryError(`search has a text of more than ${most} characters.`);
}

/** The words that a query's search wants, folded as those of the rows are. */
export const searchWords = (text: string): string[] =>
  [...new Set(text.match(/\S+/g))].map(foldForSearch);
