import {
  encodeRows,
  gather,
  inSteps,
  isBlank,
  STEP_SIZE,
  type Comparator,
  type Ranks,
  type Reader,
  type Work,
} from '@rowpipe/common';
import { rankItems } from './rank-items';
import { DIGIT, MIN_BY_DIGITS } from './rank-numbers';
import type { BuiltInOrder } from './value-order';

/** A column of 32-bit integers as two digits. It gives up at the first value of another kind. */
function* rankIntegers(rows: readonly unknown[], read: Reader): Work<Ranks[] | undefined> {
  const high = new Uint32Array(rows.length);
  const low = new Uint32Array(rows.length);

  function readRange(from: number, to: number): boolean {
    for (let index = from; index < to; index++) {
      const value = read(rows[index]);
      if (value == null) continue;
      if (typeof value !== 'number' || (value | 0) !== value) return false;
      high[index] = (value >> 16) + DIGIT / 2 + 1;
      low[index] = (value & 0xffff) + 1;
    }
    return true;
  }

  for (let from = 0; from < rows.length; from += STEP_SIZE) {
    if (!readRange(from, Math.min(from + STEP_SIZE, rows.length))) return undefined;
    yield;
  }
  return [high, low].map((ranks) => ({ ranks, count: DIGIT }));
}

/** Reads each row's value once, and ranks each different value once. */
export function* rankRows(
  rows: readonly unknown[],
  read: Reader,
  order: BuiltInOrder,
): Work<Ranks[]> {
  const mayUseDigits = !order.hasFixedOrder && rows.length >= MIN_BY_DIGITS;
  const digits = mayUseDigits ? yield* rankIntegers(rows, read) : undefined;
  if (digits) return digits;

  const dictionary = { values: [], codes: new Uint32Array(rows.length) };
  yield* encodeRows(dictionary, rows, read);
  const { ranks, count } = yield* order.rankInSteps(dictionary.values);
  return [{ ranks: gather(ranks, dictionary.codes), count }];
}

/** Ranks rows with the user's comparator. One that reads the rows needs no values: if there are none, none is a blank. */
export function* rankWithComparator(
  rows: readonly unknown[],
  read: Reader | undefined,
  compare: Comparator<unknown>,
): Work<Ranks[]> {
  const values: unknown[] = [];
  const filled: number[] = [];
  yield* inSteps(read ? rows.length : 0, (from, to) => {
    for (let place = from; place < to; place++) {
      values.push(read!(rows[place]));
      if (!isBlank(values[place])) filled.push(place);
    }
  });

  const readsRowsAlone =
    !read || (compare.length > 2 && values.every((value) => value === undefined));
  const places = readsRowsAlone ? [...rows.keys()] : filled;
  const result = { ranks: new Uint32Array(rows.length), count: 0 };
  yield* rankItems(result, places, (a, b) => compare(values[a], values[b], rows[a], rows[b]));
  return [result];
}
