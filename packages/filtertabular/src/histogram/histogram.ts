import { assertArray, finish, inSteps, optionError, type Work } from '@rowpipe/common';
import { valuesOf, type FacetOptions } from '../facets';
import { divide, scaleOf, type Scale } from './scale';

export interface HistogramOptions<Row> extends FacetOptions<Row> {
  /** The most bins to return. @default 24 */
  bins?: number;
}

export interface Bin {
  count: number;
  /** The lowest and the highest value in the bin, unless it is empty. A date is its day, as in `'2025-03-31'`. */
  min?: number | string;
  max?: number | string;
}

/** Values to put in bins, each of which stands for some rows. */
export interface Weighted {
  length: number;
  valueAt(index: number): unknown;
  countAt(index: number): number;
}

export const DEFAULT_BINS = 24;

export function assertBins(caller: string, bins: unknown): void {
  if (!Number.isInteger(bins) || (bins as number) < 1 || (bins as number) > 1000)
    throw optionError(caller, 'bins', 'a whole number from 1 to 1000', bins);
}

export function* countInBins(values: Weighted, scale: Scale, most: number): Work<Bin[]> {
  const numbers = new Float64Array(values.length);
  let lowest = Infinity;
  let highest = -Infinity;
  let isWhole = true;
  yield* inSteps(numbers.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const number = scale.toNumber(values.valueAt(index));
      numbers[index] = number;
      if (Number.isNaN(number)) continue;
      lowest = Math.min(lowest, number);
      highest = Math.max(highest, number);
      isWhole &&= Number.isSafeInteger(number);
    }
  });
  if (lowest > highest) return [];

  const { start, width, count } = divide(lowest, highest, most, isWhole);
  const bins = Array.from({ length: count }, () => ({ count: 0, min: Infinity, max: -Infinity }));
  numbers.forEach((number, index) => {
    if (Number.isNaN(number)) return;
    // Between the largest numbers that there are, the distances are infinite.
    const bin = bins[Math.min(count - 1, Math.floor((number - start) / width) || 0)]!;
    bin.count += values.countAt(index);
    bin.min = Math.min(bin.min, number);
    bin.max = Math.max(bin.max, number);
  });
  return bins.map((bin) =>
    bin.count === 0
      ? { count: 0 }
      : { count: bin.count, min: scale.toValue(bin.min), max: scale.toValue(bin.max) },
  );
}

export const eachRowOnce = (
  rows: readonly unknown[],
  read: (row: unknown) => unknown,
): Weighted => ({
  length: rows.length,
  valueAt: (index) => read(rows[index]),
  countAt: () => 1,
});

/**
 * Counts a property's numbers or dates in bins of equal width. Dates need a column with their `type`.
 *
 * @example histogram({ property: 'age', bins: 2 })(rows) // [{ count: 7, min: 0, max: 41 }, { count: 2, min: 58, max: 90 }]
 */
export function histogram<Row>(options: HistogramOptions<Row>): (rows: readonly Row[]) => Bin[] {
  const { model, field } = valuesOf('histogram', options as FacetOptions<unknown>);
  const { bins = DEFAULT_BINS } = options;
  assertBins('histogram', bins);
  return (rows) => {
    assertArray('histogram', 'rows', rows);
    return finish(countInBins(eachRowOnce(rows, field.read), scaleOf(model), bins));
  };
}
