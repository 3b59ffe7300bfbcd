import { isNumeric, isObject, toText } from '../cells/values';
import { escapeRegExp } from '../text/escape-reg-exp';
import { numberFormat, perContext, plainText, remembered } from './intl';
import { parseNumber } from './parse-number';
import {
  invalid,
  valid,
  type Context,
  type DisplayContext,
  type ValueEditing,
  type ValueType,
} from './value-type';

/** Text with more digits than a number is sure to hold. */
const LONG_DECIMAL = /^-?(?=[\d.]{16,300}$)\d+(\.\d+)?$/;

/** Reads a number, a bigint, or the digits that a database driver or a decimal library gives. */
export function readNumber(cell: unknown): number | bigint | undefined {
  if (isNumeric(cell)) return cell;
  if (typeof cell !== 'string' && (!isObject(cell) || Array.isArray(cell))) return undefined;
  const text = toText(cell).trim();
  if (!LONG_DECIMAL.test(text)) return parseNumber(text);
  const isLongInteger = !text.includes('.') && !Number.isSafeInteger(Number(text));
  return isLongInteger ? BigInt(text) : Number(text);
}

/** Multiplies by a power of ten without the noise of `0.07 * 100`. */
function shiftPoint(value: number | bigint, places: number): number {
  const [digits, exponent = 0] = String(value).split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

const writerOf = /* @__PURE__ */ perContext(({ locale, format }: DisplayContext) => {
  const { decimals, grouping, prefix = '', suffix = '' } = format;
  const options: Intl.NumberFormatOptions = {
    ...(grouping === false && { useGrouping: false }),
    ...(decimals !== undefined && {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    }),
    ...format,
  };
  const setsDigits =
    /currency|percent/.test(format.style ?? '') ||
    Object.keys(options).some((key) => /(Fraction|Significant)Digits|notation/.test(key));
  const withDigits = (maximumSignificantDigits: number): Intl.NumberFormat =>
    numberFormat(locale, setsDigits ? options : { ...options, maximumSignificantDigits });
  const whole = withDigits(21);
  // Fifteen digits hide the noise of 0.1 + 0.2.
  const fractional = withDigits(15);
  const signIsIntls = prefix === '' && ('style' in format || 'signDisplay' in format);
  const minus = whole.formatToParts(-1).find(({ type }) => type === 'minusSign')?.value ?? '-';
  const zero = fractional.format(0);

  return (value: number | bigint, cell: unknown): string => {
    const isLong = typeof cell === 'string' && LONG_DECIMAL.test(cell);
    const writer = isLong || Number.isInteger(Number(value)) ? whole : fractional;
    // `Intl` writes every digit of a text, though its types do not say so.
    const exact = isLong ? (cell as unknown as number) : value;
    const unsigned = isLong
      ? (cell.replace('-', '') as unknown as number)
      : value < 0
        ? -value
        : value;
    const size = value === 0 ? zero : writer.format(unsigned);
    if (value >= 0 || size === zero) return prefix + size + suffix;
    return signIsIntls ? writer.format(exact) + suffix : minus + prefix + size + suffix;
  };
});

const isFiniteNumber = (value: unknown): value is number | bigint =>
  Number.isFinite(value) || typeof value === 'bigint';

export const numberType: ValueType = {
  read: readNumber,
  show(cell, context) {
    const value = readNumber(cell);
    return isFiniteNumber(value) ? writerOf(context)(value, cell) : undefined;
  },
  // The names of units, currencies and thousands change with the number.
  samples: ({ format: { notation, unit, currencyDisplay } }) =>
    notation || unit || currencyDisplay === 'name' ? undefined : [-1234.5],
  isConverted: true,
  fromAmount: (amount) => amount,
};

export const symbolsOf = /* @__PURE__ */ remembered((locale: string | undefined) => {
  const parts = numberFormat(locale, {}).formatToParts(-1234567890.5);
  const find = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  const decimal = find('decimal');
  const group = plainText(find('group'), locale) || ' ';
  // India has groups of two before the last three.
  const size = [...(parts.filter(({ type }) => type === 'integer').at(-2)?.value ?? '123')].length;
  const separator = `[ ${escapeRegExp(group)}]`;
  const grouped = (digits: number): string =>
    `[1-9]\\d{0,${digits - 1}}(?:${separator}\\d{${digits}})*${separator}\\d{3}`;
  const whole = `\\d*|${grouped(3)}|${grouped(size)}`;
  // A keyboard with no Arabic separator has a point.
  const point = /[.,]/.test(decimal) ? escapeRegExp(decimal) : `[.${decimal}]`;
  return {
    decimal,
    group,
    minus: find('minusSign'),
    pattern: new RegExp(`^(${whole})(?:${point}(\\d*))?(e[+-]?\\d+)?$`, 'i'),
  };
});

/** Takes the column's prefix and suffix off typed text, if it has them. */
export function withoutAffixes(text: string, { format, locale }: Context): string {
  const prefix = plainText(format.prefix ?? '', locale);
  const suffix = plainText(format.suffix ?? '', locale);
  const start = text.startsWith(prefix) ? prefix.length : 0;
  return text.slice(start, text.endsWith(suffix) ? text.length - suffix.length : undefined).trim();
}

const CURRENCY = /[A-Z]{0,2}\p{Sc}/u;

/** The currency or unit that `Intl` writes beside the column's numbers. */
function ownSymbol({ format, locale }: Context): string {
  const parts = numberFormat(locale, format).formatToParts(2);
  return plainText(parts.find(({ type }) => /currency|unit/.test(type))?.value ?? '', locale);
}

interface Amount {
  sign: string;
  digits: string;
  hasCurrency: boolean;
  hasPercent: boolean;
}

/** Takes apart `-$1,234.50`, `$ (12)`, `5 €` and `12%`. Another currency than the column's stays among the digits. */
function splitAmount(typed: string, context: Context): Amount {
  const amount = { sign: '', digits: typed, hasCurrency: false, hasPercent: false };

  // The sign may stand on either side of a symbol, or be the brackets of accounts.
  function takeSign(): void {
    const [, bracketed, sign = '', rest = ''] = /^\((.*)\)$|^([+-]?)(.*)$/s.exec(amount.digits)!;
    amount.sign += bracketed === undefined ? sign : '-';
    amount.digits = (bracketed ?? rest).trim();
  }
  function takeSymbol(symbol: string | undefined): boolean {
    const { digits } = amount;
    if (symbol && digits.startsWith(symbol)) amount.digits = digits.slice(symbol.length).trim();
    else if (symbol && digits.endsWith(symbol))
      amount.digits = digits.slice(0, -symbol.length).trim();
    return amount.digits !== digits;
  }

  const { prefix = '', suffix = '' } = context.format;
  const symbol = ownSymbol(context);
  const ownTexts = prefix + suffix + symbol;
  takeSign();
  amount.digits = withoutAffixes(amount.digits, context);
  takeSymbol(symbol);
  if (!CURRENCY.test(ownTexts) && !symbol) takeSymbol(CURRENCY.exec(amount.digits)?.[0]);
  amount.hasCurrency = CURRENCY.test(typed) && !CURRENCY.test(amount.digits);
  amount.hasPercent = takeSymbol('%') || takeSymbol('٪');
  takeSign();
  return amount;
}

export const numberEditing: ValueEditing = {
  parse(typed, context) {
    const { locale, messages, format } = context;
    const { pattern, group } = symbolsOf(locale);
    const { sign, digits, hasCurrency, hasPercent } = splitAmount(
      plainText(typed, locale),
      context,
    );
    // Accounting formats write zero as a dash.
    if (hasCurrency && sign === '-' && digits === '') return valid(0);

    const [isMatch, whole = '', fraction = '', exponent = ''] = pattern.exec(digits) ?? [];
    if (!isMatch || sign.length > 1 || whole + fraction === '' || (hasCurrency && hasPercent)) {
      const example = numberFormat(locale, {}).format(1234.5);
      const isMisgrouped = group !== ' ' && digits.includes(group) && /^\d[\d.,' ]*$/.test(digits);
      return invalid(isMisgrouped ? messages.grouping(group, example) : messages.number(example));
    }
    const value = parseNumber(`${sign}${whole.replace(/\D/g, '') || 0}.${fraction}${exponent}`);
    if (value === undefined) return invalid(messages.precision);
    // A column that only appends a percent sign holds 12 for 12%.
    const showsSign = `${format.prefix}${format.suffix}`.includes('%');
    const isHundredths = format.style === 'percent' || (hasPercent && !showsSign);
    return valid((isHundredths ? shiftPoint(value, -2) : value) + 0);
  },

  spell(cell, { locale, format }) {
    const value = readNumber(cell);
    if (!isFiniteNumber(value)) return undefined;
    const { decimal } = symbolsOf(locale);
    if (format.style === 'percent') return `${shiftPoint(value, 2)}%`.replace('.', decimal);
    // Digits that are stored as text may be more than a number can hold.
    if (typeof cell === 'string') return cell.trim().replace('.', decimal);
    // Past 2⁵³, `String` pads with zeros that are not the number's own digits.
    const isLong = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
    return (isLong ? value.toExponential() : String(value)).replace('.', decimal);
  },
};
