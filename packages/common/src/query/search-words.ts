import { foldAccents } from '../text/fold-accents';

/** The words that a query's search wants, folded as those of the rows are. */
export const searchWords = (text: string): string[] =>
  [...new Set(text.match(/\S+/g))].map(foldAccents);
