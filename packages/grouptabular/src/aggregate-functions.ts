import type { ColumnValues } from '@rowpipe/common';
import { exactMean, exactSum } from './exact-sum';

type Numeric = number | bigint;

function median(values: Numeric[]): number | null {
  if (values.length === 0) return null;
  const sorted = new Float64Array(values.map(Number)).sort();
  const middle = sorted.length >> 1;
  if (sorted.length % 2) return sorted[middle]!;
  const pair = [sorted[middle - 1]!, sorted[middle]!];
  const mean = exactMean(pair);
  // The sum of two very large numbers overflows.
  return Number.isFinite(mean) ? mean : pair[0]! / 2 + pair[1]! / 2;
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
  sum: exactSum,
  mean: (values: Numeric[]): number | null => (values.length === 0 ? null : exactMean(values)),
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
