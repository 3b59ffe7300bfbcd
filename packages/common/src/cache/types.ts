import type { Reader } from '../cells/fields';

/**
 * Makes search, filter, sort and group fast on big tables. Passing one is your promise to replace
 * rows and arrays of rows, never to change them.
 */
export interface RowCache {
  readonly kind: 'rowpipe-cache';
}

export interface CacheOptions {
  /** From `createCache()`. The results are the same with and without it. */
  cache?: RowCache;
}

/** A column, and the name under which the cache keeps it. Two with one name must read alike. */
export interface Field {
  name: string;
  read: Reader;
  /** What else `read` depends on, such as a user's function. The column is read anew when one is another. */
  inputs?: readonly unknown[];
}

/** A test of one field of a row. */
export interface Probe {
  field: Field;
  /** It has to give the same answer for the same value. */
  test(value: unknown): boolean;
  /** Says that `test` asks whether the value's text, transformed, holds this needle. */
  text?: { needle: string; transform(text: string): string };
}

export interface Ranks {
  /** Each item's place in ascending order, from 1. Ties share one, and a blank has 0. */
  ranks: Uint32Array;
  /** The highest rank. */
  count: number;
}

/** An order of values. Two with one name must order alike. */
export interface ValueOrder {
  name: string;
  rank(values: readonly unknown[]): Ranks;
  /** Agrees with `rank`, for values that are not blank. */
  compare(a: unknown, b: unknown): number;
}

/** Some of the rows that a cache knows, in some order. */
export interface RowSet {
  /** The rows that pass at least one of the probes. */
  keep(probes: readonly Probe[]): RowSet;
  /** The rows at these places of this set. */
  at(places: Uint32Array): RowSet;
  /**
   * Each row's rank, in digits that sort as columns would, unless working out the whole column
   * would cost far more than these rows.
   */
  ranks(field: Field, order: ValueOrder): Ranks[] | undefined;
  values(field: Field): unknown[];
  /** The rows as an array, which the cache will recognise in the next step. */
  toRows(): unknown[];
}

/**
 * What is behind a `RowCache`. All the work is in its methods, so that a transform adds little to the
 * bundle of an application that uses no cache, and so that any package's cache serves all.
 */
export interface CacheEngine extends RowCache {
  open(rows: readonly unknown[]): RowSet;
}
