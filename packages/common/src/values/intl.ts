import { Recent } from '../cache/recent';

/** Remembers the last results of a function of plain values. An `Intl` object takes a millisecond to make. */
export function remembered<Args extends unknown[], Result>(
  make: (...args: Args) => Result,
): (...args: Args) => Result {
  const known = new Recent<string, Result>(64);
  return (...args) => {
    const key = JSON.stringify(args);
    return known.get(key) ?? known.use(key, () => make(...args));
  };
}

export const numberFormat = /* @__PURE__ */ remembered(
  (locale: string | undefined, options: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat(locale, options),
);

/** Days and times are written as they are stored, so all are formatted in UTC, which moves none. */
export const dateFormat = /* @__PURE__ */ remembered(
  (locale: string | undefined, options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' }),
);

const digitsOf = /* @__PURE__ */ remembered((locale: string | undefined) =>
  [...numberFormat(locale, { useGrouping: false }).format(9876543210)].reverse(),
);

/** Typed text with ASCII digits and punctuation, plain spaces, and no invisible marks of direction. */
export function plainText(text: string, locale: string | undefined): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  const digits = digitsOf(locale);
  return text
    .replace(/[\u061c\u200b-\u200f\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\p{Nd}/gu, (digit) => (digits.includes(digit) ? `${digits.indexOf(digit)}` : digit))
    .replace(/[\u2212\u2010-\u2013]/g, '-')
    .replace(/’/g, "'")
    .replace(/\s/g, ' ')
    .trim();
}

export const pad = (number: number, length = 2): string => String(number).padStart(length, '0');
