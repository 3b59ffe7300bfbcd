import { extentOf, valueInterner } from '@rowpipe/common';

type Numeric = number | bigint;

function sum(values: Numeric[]): Numeric {
  return values.length > 0 && values.every((value) => typeof value === 'bigint')
    ? values.reduce((total, value) => total + value)
    : values.reduce<number>((total, value) => total + Number(value), 0);
}

function median(values: Numeric[]): number | null {
  if (values.length === 0) return null;
  const sorted = new Float64Array(values.map(Number)).sort();
  const middle = sorted.length >> 1;
  return sorted.length % 2 ? sorted[middle]! : sorted[middle - 1]! / 2 + sorted[middle]! / 2;
}

const unique = (values: unknown[]): unknown[] => [...new Set(values.map(valueInterner()))];

/** The aggregates that take numbers only. None of these functions sees a blank. */
export const OF_NUMBERS = {
  sum,
  mean: (values: Numeric[]): number | null =>
    values.length === 0 ? null : Number(sum(values)) / values.length,
  median,
};

export const OF_ANY_VALUES = {
  min: (values: unknown[]): unknown => extentOf(values)?.[0] ?? null,
  max: (values: unknown[]): unknown => extentOf(values)?.[1] ?? null,
  extent: (values: unknown[]): unknown => extentOf(values) ?? null,
  count: (values: unknown[]): number => values.length,
  unique,
  uniqueCount: (values: unknown[]): number => unique(values).length,
  first: (values: unknown[]): unknown => values[0] ?? null,
  last: (values: unknown[]): unknown => values.at(-1) ?? null,
};
