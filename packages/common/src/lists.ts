import { optionError } from './options/errors';

/**
 * Whether a value is an array, or a collection with an array's methods, such as `Immutable.List`.
 * The originals only call those methods, so their users pass both.
 */
export function isList(value: unknown): value is readonly unknown[] {
  if (Array.isArray(value)) return true;
  const { findIndex, concat } = Object(value) as Partial<unknown[]>;
  return typeof findIndex === 'function' && typeof concat === 'function';
}

/** Returns an array as it is, and copies another list into one. Throws for anything else. */
export function toArray<Item>(
  caller: string,
  option: string,
  list: readonly Item[],
): readonly Item[] {
  if (Array.isArray(list)) return list;
  if (!isList(list)) throw optionError(caller, option, 'an array', list);
  return Array.from<Item>(list);
}

/** Runs a function of arrays on any list of rows, and returns the kind of list that it was given. */
export function transformList<Row, Result>(
  caller: string,
  rows: readonly Row[],
  transform: (rows: readonly Row[]) => Result[],
): Result[] {
  if (Array.isArray(rows)) return transform(rows);
  const array = toArray(caller, 'rows', rows);
  const result: readonly unknown[] = transform(array);
  const list: readonly unknown[] = rows;
  // The public types speak of arrays only, so other lists pass as arrays.
  return (result === array ? list : list.slice(0, 0).concat(result)) as Result[];
}

/** `transformList` as a transform. */
export function acceptingLists<Row, Result>(
  caller: string,
  transform: (rows: readonly Row[]) => Result[],
): (rows: readonly Row[]) => Result[] {
  return (rows) => transformList(caller, rows, transform);
}

export const haveSameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
