import { inSteps, type Work } from '../work/work';
import type { Reader } from './fields';

/** A column as a list of values, and for each row the place of its value in that list. */
export interface Dictionary {
  /** A value can be listed more than once. */
  values: unknown[];
  codes: Uint32Array;
}

/** A column with more different values than this gains little from sharing them, and a bigger Map is slow. */
const MAX_SHARED = 1 << 16;

/** By this many rows it is clear whether a column's values mostly differ. */
const TRIAL_ROWS = 1 << 13;

function encodeRange(
  { values, codes }: Dictionary,
  known: Map<unknown, number>,
  rows: readonly unknown[],
  read: Reader,
  [first, from, to]: [number, number, number],
): void {
  for (let index = first + from; index < first + to; index++) {
    const value = read(rows[index]);
    // A Map would take -0 for 0.
    const isWorthSharing =
      !Object.is(value, -0) && (index - first < TRIAL_ROWS || values.length < index * 0.9);
    let code = isWorthSharing ? known.get(value) : undefined;
    if (code === undefined) {
      code = values.push(value) - 1;
      if (isWorthSharing && known.size < MAX_SHARED) known.set(value, code);
    }
    codes[index] = code;
  }
}

/** Reads the rows from `first` on into the dictionary, whose `codes` have room for them. */
export function encodeRows(
  dictionary: Dictionary,
  rows: readonly unknown[],
  read: Reader,
  first = 0,
): Work {
  const known = new Map<unknown, number>();
  // The loop is no closure: while the engine optimises one, it keeps what that captures alive.
  return inSteps(rows.length - first, (from, to) =>
    encodeRange(dictionary, known, rows, read, [first, from, to]),
  );
}

/** `source[places[i]]` for each `i`. A plain loop is several times faster than `map` on typed arrays. */
export function gather(source: Uint32Array, places: Uint32Array): Uint32Array {
  const result = new Uint32Array(places.length);
  for (let index = 0; index < places.length; index++) result[index] = source[places[index]!]!;
  return result;
}

/** `gather` for rows or values. */
export function pick<Item>(source: readonly Item[], places: Uint32Array): Item[] {
  const result = new Array<Item>(places.length);
  for (let index = 0; index < places.length; index++) result[index] = source[places[index]!]!;
  return result;
}

/** 0, 1, 2 and so on. */
export function sequence(length: number): Uint32Array {
  const result = new Uint32Array(length);
  for (let index = 0; index < length; index++) result[index] = index;
  return result;
}
