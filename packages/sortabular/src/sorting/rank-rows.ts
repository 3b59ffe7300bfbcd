import {
  encodeRows,
  gather,
  isBlank,
  type Comparator,
  type Ranks,
  type Reader,
  type ValueOrder,
} from '@rowpipe/common';
import { rankItems } from './rank-items';

/** Reads each row's value once, and ranks each different value once. */
export function rankRows(rows: readonly unknown[], read: Reader, order: ValueOrder): Ranks {
  const dictionary = { values: [], codes: new Uint32Array(rows.length) };
  encodeRows(dictionary, rows, read);
  const { ranks, count } = order.rank(dictionary.values);
  return { ranks: gather(ranks, dictionary.codes), count };
}

/** Ranks rows with the user's comparator. A column with no values has no blanks either. */
export function rankWithComparator(
  rows: readonly unknown[],
  read: Reader | undefined,
  compare: Comparator<unknown>,
): Ranks {
  const values = rows.map((row) => read?.(row));
  const places = [...rows.keys()].filter((place) => !read || !isBlank(values[place]));
  const result = { ranks: new Uint32Array(rows.length), count: 0 };
  rankItems(result, places, (a, b) => compare(values[a], values[b], rows[a], rows[b]));
  return result;
}
