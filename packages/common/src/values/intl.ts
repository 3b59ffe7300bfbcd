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

/** Remembers what a function makes of each context. Finding an `Intl` object by its options costs more than using it. */
export function perContext<Context extends object, Result>(
  make: (context: Context) => Result,
): (context: Context) => Result {
  const known = new WeakMap<Context, Result>();
  return (context) => {
    if (!known.has(context)) known.set(context, make(context));
    return known.get(context)!;
  };
}

/** More than the days in two centuries, and the seconds in a day. */
const MAX_TEXTS = 100_000;

/** Formats wall times, and remembers the texts: a column has far fewer days or minutes than cells. */
export function rememberingFormat(
  locale: string | undefined,
  options: Intl.DateTimeFormatOptions,
): (wall: number) => string {
  const format = dateFormat(locale, options);
  const texts = new Map<number, string>();
  return (wall) => {
    const known = texts.get(wall);
    if (known !== undefined) return known;
    const text = format.format(wall);
    if (texts.size < MAX_TEXTS) texts.set(wall, text);
    return text;
  };
}

export const numberFormat = /* @__PURE__ */ remembered(
  (locale: string | undefined, options: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat(locale, options),
);

/** It writes wall times, and so is in UTC unless the options name a zone. */
export const dateFormat = /* @__PURE__ */ remembered(
  (locale: string | undefined, options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', ...options }),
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
