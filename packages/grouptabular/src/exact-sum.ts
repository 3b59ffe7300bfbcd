type Numeric = number | bigint;

/** A sum as a fraction, so that a mean needs only one division. */
interface Fraction {
  units: number;
  scale: number;
}

/** A double holds fifteen decimal digits exactly. */
const MAX_SCALE = 1e15;

/** Adds decimals as whole numbers of their smallest unit. Returns nothing if those do not fit a double. */
function addAsDecimals(values: readonly number[]): Fraction | undefined {
  let units = 0;
  let scale = 1;
  for (const value of values) {
    while (Math.round(value * scale) / scale !== value) {
      if (scale === MAX_SCALE) return undefined;
      scale *= 10;
      units *= 10;
    }
    const added = Math.round(value * scale);
    if (Math.abs(units) + Math.abs(added) > Number.MAX_SAFE_INTEGER) return undefined;
    units += added;
  }
  return { units, scale };
}

/** Neumaier's summation, which keeps the digits that each addition rounds off. */
function addCompensated(values: readonly number[]): Fraction {
  let total = 0;
  let lost = 0;
  for (const value of values) {
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return { units: Number.isFinite(total) ? total + lost : total, scale: 1 };
}

function add(values: readonly Numeric[]): Fraction {
  const numbers = values.some(isBigint) ? values.map(Number) : (values as number[]);
  return addAsDecimals(numbers) ?? addCompensated(numbers);
}

const isBigint = (value: Numeric): boolean => typeof value === 'bigint';

/** The sum as it would be on paper: 1.1 and 2.2 make 3.3. It is a bigint if all values are, or if one is too large for a number. */
export function exactSum(values: readonly Numeric[]): Numeric {
  const needsBigint =
    values.some((value) => isBigint(value) && !Number.isSafeInteger(Number(value))) &&
    values.every((value) => isBigint(value) || Number.isInteger(value));
  if (needsBigint || (values.length > 0 && values.every(isBigint)))
    return values.reduce<bigint>((total, value) => total + BigInt(value), 0n);
  const { units, scale } = add(values);
  return units / scale;
}

export function exactMean(values: readonly Numeric[]): number {
  const { units, scale } = add(values);
  return units / (scale * values.length);
}
