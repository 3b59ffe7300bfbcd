import type { Fields, ValueFormat } from '@rowpipe/common';

/** How many decimals of a value a number format shows, if it rounds to a fixed number of them. */
export function shownDecimals(format: ValueFormat = {}): number | undefined {
  const { decimals, maximumFractionDigits = decimals, style } = format;
  const isRounded =
    maximumFractionDigits !== undefined || style === 'currency' || style === 'percent';
  if (!isRounded || format.notation || format.maximumSignificantDigits) return undefined;
  const shown =
    maximumFractionDigits ??
    new Intl.NumberFormat('en', format).resolvedOptions().maximumFractionDigits!;
  return shown + (style === 'percent' ? 2 : 0);
}

/** A sum without the noise of binary fractions. */
const shifted = (value: number, by: number, decimals: number): number =>
  Number((value + by).toFixed(decimals));

/** A comparison with a rounded number, as one with all the values that are shown as it. */
export function overRounded(operator: string, value: number, decimals: number): Fields {
  const low = shifted(value, -0.5 / 10 ** decimals, decimals + 1);
  const high = shifted(value, 0.5 / 10 ** decimals, decimals + 1);
  const isAsShown = Number(value.toFixed(decimals)) === value && low < value && value < high;
  if (!isAsShown) return { [operator]: value };

  // Halves are rounded away from zero.
  const from = value > 0 ? { $gte: low } : { $gt: low };
  const to = value < 0 ? { $lte: high } : { $lt: high };
  const conditions: Record<string, Fields> = {
    $eq: { ...from, ...to },
    $ne: { $not: { ...from, ...to } },
    $gte: from,
    $lte: to,
    $gt: value < 0 ? { $gt: high } : { $gte: high },
    $lt: value > 0 ? { $lt: low } : { $lte: low },
  };
  return conditions[operator]!;
}

/** The rounded numbers on both sides of a bound that `overRounded` made. */
export const besideBound = (bound: unknown, decimals: number): number[] =>
  typeof bound === 'number'
    ? [0.5, -0.5].map((half) => shifted(bound, half / 10 ** decimals, decimals))
    : [];
