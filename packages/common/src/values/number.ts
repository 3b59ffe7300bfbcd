import { escapeRegExp } from '../text/escape-reg-exp';
import { numberFormat, plainText, remembered } from './intl';
import { parseNumber } from './parse-number';
import { invalid, valid, type Context, type ValueType } from './value-type';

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

const isNumber = (value: unknown): value is number | bigint =>
  Number.isFinite(value) || typeof value === 'bigint';

export const numberType: ValueType = {
  parse(typed, context) {
    const { locale, messages } = context;
    const { pattern, group } = symbolsOf(locale);
    // The sign may stand on either side of a prefix, or be the brackets of accounts.
    const [, bracketed, outer = '', rest = ''] = /^\((.*)\)$|^([+-]?)(.*)$/s.exec(
      plainText(typed, locale),
    )!;
    const [, inner, digits] = /^([+-]?) *(.*)$/s.exec(
      withoutAffixes((bracketed ?? rest).trim(), context),
    )!;
    const sign = (bracketed === undefined ? outer : '-') + inner;

    const [isMatch, whole = '', fraction = '', exponent = ''] = pattern.exec(digits!) ?? [];
    if (!isMatch || sign.length > 1 || whole + fraction === '') {
      const example = numberFormat(locale, {}).format(1234.5);
      const isMisgrouped =
        group !== ' ' && digits!.includes(group) && /^\d[\d.,' ]*$/.test(digits!);
      return invalid(isMisgrouped ? messages.grouping(group, example) : messages.number(example));
    }
    const value = parseNumber(`${sign}${whole.replace(/\D/g, '') || 0}.${fraction}${exponent}`);
    return value === undefined ? invalid(messages.precision) : valid(value + 0);
  },

  show(value, { locale, format: { decimals, grouping, prefix = '', suffix = '' } }) {
    if (!isNumber(value)) return undefined;
    const parts = numberFormat(locale, {
      ...(grouping === false && { useGrouping: false }),
      ...(decimals === undefined
        ? // Fifteen digits hide the noise of 0.1 + 0.2.
          { maximumSignificantDigits: Number.isInteger(Number(value)) ? 21 : 15 }
        : { minimumFractionDigits: decimals, maximumFractionDigits: decimals }),
    });
    const size = parts.format(value < 0 ? -value : value === 0 ? 0 : value);
    const sign = value < 0 && size !== parts.format(0) ? symbolsOf(locale).minus : '';
    return sign + prefix + size + suffix;
  },

  spell(value, { locale }) {
    if (!isNumber(value)) return undefined;
    // Past 2⁵³, `String` pads with zeros that are not the number's own digits.
    const isLong = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
    return (isLong ? value.toExponential() : String(value)).replace('.', symbolsOf(locale).decimal);
  },
};
