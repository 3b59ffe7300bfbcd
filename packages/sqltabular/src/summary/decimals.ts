// Arithmetic on a database's numbers, with one rounding at the end. In floats, 0.3 / 3 is 0.09999999999999999.

/** More than a double can show. */
const EXTRA_DIGITS = 40;

interface Decimal {
  units: bigint;
  /** The power of ten that a unit stands for. */
  exponent: number;
}

function toDecimal(number: unknown): Decimal | undefined {
  const match = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/.exec(String(number));
  if (!match) return undefined;
  const [, whole, fraction = '', power = '0'] = match;
  return { units: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

/** The sum of some numbers or texts of digits, divided by a count. */
export function divideSum(numbers: readonly unknown[], count: number): number {
  const decimals = numbers.map(toDecimal).filter((decimal) => decimal !== undefined);
  // One of them is infinite, or no number.
  if (decimals.length < numbers.length)
    return numbers.reduce<number>((sum, number) => sum + Number(number), 0) / count;

  const exponent = Math.min(...decimals.map((decimal) => decimal.exponent)) - EXTRA_DIGITS;
  const units = decimals.reduce(
    (sum, decimal) => sum + decimal.units * 10n ** BigInt(decimal.exponent - exponent),
    0n,
  );
  return Number(`${units / BigInt(count)}e${exponent}`);
}
