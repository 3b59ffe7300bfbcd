type Numeric = number | bigint;

/** A double holds fifteen decimal digits exactly. */
const MAX_DIGITS = 15;
const MAX_SCALE = 1e15;
const BIG_MAX_SCALE = 1_000_000_000_000_000n;

/** Whether a number is a whole count of `1 / scale`, in digits that a double holds exactly. */
function fitsScale(value: number, scale: number): boolean {
  const units = Math.round(value * scale);
  return Math.abs(units) < MAX_SCALE && units / scale === value;
}

/** The lowest power of ten that makes a number whole, unless that takes too many digits. */
function scaleOf(value: number): number | undefined {
  let scale = 1;
  while (scale < MAX_SCALE && Math.abs(value) * scale * 10 < MAX_SCALE) scale *= 10;
  if (!fitsScale(value, scale)) return undefined;
  while (scale > 1 && fitsScale(value, scale / 10)) scale /= 10;
  return scale;
}

/** Shewchuk's summation: the parts do not overlap, so together they keep every digit. */
function addPart(parts: number[], value: number): void {
  let carried = value;
  let count = 0;
  for (const part of parts) {
    const sum = carried + part;
    const lost =
      Math.abs(carried) >= Math.abs(part) ? part - (sum - carried) : carried - (sum - part);
    if (lost !== 0) parts[count++] = lost;
    carried = sum;
  }
  parts[count] = carried;
  if (parts.length > count + 1) parts.length = count + 1;
}

/** The double that is nearest to the sum of such parts. */
function roundParts(parts: readonly number[]): number {
  let index = parts.length - 1;
  let total = parts[index] ?? 0;
  let lost = 0;
  while (index > 0 && lost === 0) {
    const part = parts[--index]!;
    const sum = total + part;
    lost = part - (sum - total);
    total = sum;
  }
  // Exactly between two doubles, the parts that are left decide.
  const isPastHalf = index > 0 && Math.sign(parts[index - 1]!) === Math.sign(lost);
  return isPastHalf && total + 2 * lost - total === 2 * lost ? total + 2 * lost : total;
}

/**
 * A sum as it would be on paper: 1.1 and 2.2 make 3.3. Nothing is rounded until it is read, so the
 * order of the values does not matter, and a value can be taken out again.
 */
export class ExactSum {
  #count = 0;
  /** Decimals, as a whole number of `1 / scale`. */
  #units = 0;
  #scale = 1;
  /** What does not fit in those, as a whole number of `1 / MAX_SCALE`. */
  #overflow = 0n;
  /** Numbers with too many digits to be decimals, such as a third. */
  readonly #parts: number[] = [];
  #bigints = 0;
  #unsafeBigints = 0;
  #fractions = 0;
  #infinities = 0;
  #negativeInfinities = 0;

  /** Adds a value, or with `sign` -1 takes out one that was added. */
  add(value: Numeric, sign: 1 | -1 = 1): void {
    this.#count += sign;
    if (typeof value === 'bigint') {
      this.#bigints += sign;
      if (!Number.isSafeInteger(Number(value))) this.#unsafeBigints += sign;
      this.#overflow += BigInt(sign) * value * BIG_MAX_SCALE;
      return;
    }

    const isWhole = Number.isInteger(value);
    if (!isWhole) this.#fractions += sign;
    if (fitsScale(value, this.#scale)) this.#addUnits(sign * Math.round(value * this.#scale));
    else if (isWhole) this.#overflow += BigInt(sign * value) * BIG_MAX_SCALE;
    else if (value === Infinity) this.#infinities += sign;
    else if (value === -Infinity) this.#negativeInfinities += sign;
    else this.#addFraction(sign * value);
  }

  /** It is a bigint if all values are, or if one is too large for a number and none is a fraction. */
  get sum(): Numeric {
    const areAllBigints = this.#count > 0 && this.#bigints === this.#count;
    const needsBigint = this.#unsafeBigints > 0 && this.#fractions === 0;
    return areAllBigints || needsBigint ? this.#decimals() / BIG_MAX_SCALE : this.#dividedBy(1);
  }

  get mean(): number | null {
    return this.#count === 0 ? null : this.#dividedBy(this.#count);
  }

  #addUnits(units: number): void {
    if (Math.abs(this.#units) + Math.abs(units) > Number.MAX_SAFE_INTEGER) this.#spill();
    this.#units += units;
  }

  #addFraction(value: number): void {
    const scale = scaleOf(value);
    if (scale === undefined) return addPart(this.#parts, value);
    this.#rescale(scale);
    this.#addUnits(Math.round(value * scale));
  }

  #rescale(scale: number): void {
    const units = this.#units * (scale / this.#scale);
    if (scale > this.#scale && Number.isSafeInteger(units)) this.#units = units;
    else this.#spill();
    this.#scale = scale;
  }

  #spill(): void {
    this.#overflow = this.#decimals();
    this.#units = 0;
  }

  /** All the decimals, as a whole number of `1 / MAX_SCALE`. */
  #decimals(): bigint {
    return this.#overflow + BigInt(this.#units) * BigInt(MAX_SCALE / this.#scale);
  }

  #dividedBy(divisor: number): number {
    if (this.#infinities > 0) return this.#negativeInfinities > 0 ? NaN : Infinity;
    if (this.#negativeInfinities > 0) return -Infinity;

    const rest = roundParts(this.#parts);
    // One division of two exact numbers is rounded rightly, and needs no bigint.
    if (this.#overflow === 0n && Number.isSafeInteger(this.#scale * divisor))
      return this.#units / (this.#scale * divisor) + rest / divisor;

    const decimals = this.#decimals();
    // The digits past the thirtieth cannot show in a double.
    const quotient = (decimals * BIG_MAX_SCALE * BIG_MAX_SCALE) / BigInt(divisor);
    return Number(`${quotient}e-${3 * MAX_DIGITS}`) + rest / divisor;
  }
}

export function exactSumOf(values: readonly Numeric[]): ExactSum {
  const total = new ExactSum();
  for (const value of values) total.add(value);
  return total;
}
