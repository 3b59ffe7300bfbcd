import type { ColumnValues } from '@rowpipe/common';
import { exactSumOf } from './exact-sum';

type Numeric = number | bigint;

/** The median of `count` numbers, given a way to read them in ascending order. */
export function middleOf(count: number, numberAt: (index: number) => number): number | null {
  if (count === 0) return null;
  const middle = count >> 1;
  return count % 2 ? numberAt(middle) : exactSumOf([numberAt(middle - 1), numberAt(middle)]).mean;
}

function median(values: Numeric[]): number | null {
  const sorted = new Float64Array(values.map(Number)).sort();
  return middleOf(sorted.length, (index) => sorted[index]!);
}

function unique(values: unknown[], column: ColumnValues): unknown[] {
  const keyOf = column.createKeys();
  const firsts = new Map<unknown, unknown>();
  for (const value of values) {
    const key = keyOf(value);
    if (!firsts.has(key)) firsts.set(key, value);
  }
  return [...firsts.values()];
}

/** The aggregates that take numbers only. None of these functions sees a blank. */
export const OF_NUMBERS = {
  sum: (values: Numeric[]): Numeric => exactSumOf(values).sum,
  mean: (values: Numeric[]): number | null => exactSumOf(values).mean,
  median,
};

export const OF_ANY_VALUES = {
  min: (values: unknown[], column: ColumnValues): unknown => column.extent(values)?.[0] ?? null,
  max: (values: unknown[], column: ColumnValues): unknown => column.extent(values)?.[1] ?? null,
  extent: (values: unknown[], column: ColumnValues): unknown => column.extent(values) ?? null,
  count: (values: unknown[]): number => values.length,
  unique,
  uniqueCount: (values: unknown[], column: ColumnValues): number => unique(values, column).length,
  first: (values: unknown[]): unknown => values[0] ?? null,
  last: (values: unknown[]): unknown => values.at(-1) ?? null,
};
