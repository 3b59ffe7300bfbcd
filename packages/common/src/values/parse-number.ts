const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** The number that the text spells, or `undefined` if it spells none that a double can hold. */
export function parseNumber(text: string): number | undefined {
  const trimmed = text.trim().replace(/^\u2212/, '-');
  const [, digits, exponent] = DECIMAL.exec(trimmed) ?? [];
  if (digits === undefined) return undefined;

  const value = Number(trimmed);
  if (!Number.isFinite(value) || (value === 0 && /[1-9]/.test(digits))) return undefined;

  const isRounded =
    exponent === undefined &&
    Math.abs(value) > Number.MAX_SAFE_INTEGER &&
    BigInt(Math.abs(value)) !== BigInt(digits.split('.')[0]!);
  return isRounded ? undefined : value;
}
