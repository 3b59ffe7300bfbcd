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

const DIGIT = 0x10000;

/**
 * A column of 32-bit integers as two digits, which sort as two columns would with no comparing at
 * all. It gives up at the first value of another kind, and on rows too few to fill the counters.
 */
export function rankIntegers(rows: readonly unknown[], read: Reader): Ranks[] | undefined {
  if (rows.length < DIGIT / 16) return undefined;
  const high = new Uint32Array(rows.length);
  const low = new Uint32Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const value = read(rows[index]);
    if (value == null) continue;
    if (typeof value !== 'number' || (value | 0) !== value) return undefined;
    high[index] = (value >> 16) + DIGIT / 2 + 1;
    low[index] = (value & 0xffff) + 1;
  }
  return [high, low].map((ranks) => ({ ranks, count: DIGIT }));
}

/** Reads each row's value once, and ranks each different value once. */
export function rankRows(rows: readonly unknown[], read: Reader, order: ValueOrder): Ranks {
  const dictionary = { values: [], codes: new Uint32Array(rows.length) };
  encodeRows(dictionary, rows, read);
  const { ranks, count } = order.rank(dictionary.values);
  return { ranks: gather(ranks, dictionary.codes), count };
}

/** Ranks rows with the user's comparator. One that reads the rows needs no values: if there are none, none is a blank. */
export function rankWithComparator(
  rows: readonly unknown[],
  read: Reader | undefined,
  compare: Comparator<unknown>,
): Ranks {
  const values = rows.map((row) => read?.(row));
  const readsRowsAlone =
    !read || (compare.length > 2 && values.every((value) => value === undefined));
  const places = [...rows.keys()].filter((place) => readsRowsAlone || !isBlank(values[place]));
  const result = { ranks: new Uint32Array(rows.length), count: 0 };
  rankItems(result, places, (a, b) => compare(values[a], values[b], rows[a], rows[b]));
  return result;
}
