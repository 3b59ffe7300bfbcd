import { foldAccents } from '../text/fold-accents';
import type { Parsed } from '../types/values';
import { dateFormat, pad, plainText, remembered } from './intl';
import { readTimestamp } from './timestamps';
import { invalid, valid, type Context } from './value-type';

const WORD = /[\p{L}\p{M}]+/gu;
const NUMERIC = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
/** Its day cannot be taken for a month. */
const EXAMPLE = /* @__PURE__ */ Date.UTC(2025, 11, 31);

const wordsOf = (text: string): string[] => foldAccents(text).match(WORD) ?? [];

/** How a locale writes dates: the order of the numbers, its months, and the words that add nothing. */
const calendarOf = /* @__PURE__ */ remembered((locale: string | undefined) => {
  const months = new Map<string, number>([['sept', 9]]);
  const fillers = new Set(['st', 'nd', 'rd', 'th', 'er', 'of']);
  const styles = [
    { month: 'long' },
    { month: 'short' },
    { dateStyle: 'full' },
    { dateStyle: 'medium' },
  ] as const;

  for (const format of ['en', locale].flatMap((tag) =>
    styles.map((style) => dateFormat(tag, style)),
  )) {
    for (let month = 1; month <= 12; month++) {
      // The twelve days fall on every day of the week.
      const parts = format.formatToParts(Date.UTC(2025, month - 1, 1));
      parts.forEach(({ type, value }, place) => {
        const words = wordsOf(plainText(value, locale));
        if (type !== 'month' || /\p{Nd}/u.test(value))
          return words.forEach((word) => fillers.add(word));
        // Hebrew joins a preposition to the name.
        const joined = /\p{L}*$/u.exec(parts[place - 1]?.value ?? '')![0];
        for (const name of [value, joined + value]) months.set(wordsOf(name).join(' '), month);
      });
    }
  }
  const parts = dateFormat(locale, NUMERIC).formatToParts(EXAMPLE);
  const order = parts
    .flatMap(({ type }) => (/^(day|month|year)$/.test(type) ? type[0]! : []))
    .join('');
  // The longest name first, so that `de març` is not read as `de` and a stray word.
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  return { order, calendar, fillers, months: [...months].sort(([a], [b]) => b.length - a.length) };
});

export const dateExample = ({ locale }: Context): string =>
  dateFormat(locale, NUMERIC).format(EXAMPLE);

/** The start of an ISO day in UTC, or `NaN` if there is no such day. */
const startOfDay = (day: string): number => readTimestamp(day)?.wall ?? NaN;

/** Thais and Iranians write years of their own, which would be read as centuries away. */
function isLocalYear(year: string, locale: string | undefined): boolean {
  const { calendar } = calendarOf(locale);
  return (calendar === 'buddhist' && year >= '2400') || (calendar === 'persian' && year < '1600');
}

/** As in a spreadsheet, 00 to 49 are in this century, and 50 to 99 in the last. */
const fullYear = (year: string): string =>
  year.length === 2 ? `${year < '50' ? 20 : 19}${year}` : year;

function toDay(typedYear: string, month: number, day: number, context: Context): Parsed<string> {
  const { messages, locale } = context;
  const year = fullYear(typedYear);
  if (month < 1 || month > 12) return invalid(messages.month(month, dateExample(context)));
  if (year.length !== 4 || year === '0000') return invalid(messages.year);
  const iso = `${year}-${pad(month)}-${pad(day)}`;
  if (!Number.isNaN(startOfDay(iso))) return valid(iso);
  const name = dateFormat(locale, { year: 'numeric', month: 'long' });
  return invalid(messages.day(day, name.format(startOfDay(`${year}-${pad(month)}-01`))));
}

/** The month that the text's words name: `undefined` for none, and `NaN` if a word is unknown. */
export function namedMonth(text: string, locale: string | undefined): number | undefined {
  const words = ` ${wordsOf(text).join(' ')} `;
  if (words.trim() === '') return undefined;
  const { months, fillers } = calendarOf(locale);
  const [name, month] = months.find(([known]) => words.includes(` ${known} `)) ?? [];
  const others = wordsOf(name ? words.replace(` ${name} `, ' ') : words);
  return others.every((word) => fillers.has(word)) ? month : NaN;
}

export function parseDate(text: string, context: Context): Parsed<string> {
  const { locale, messages } = context;
  const numbers = text.match(/\d+/g) ?? [];
  const [a = '', b = '', c = ''] = numbers;
  const month = namedMonth(text, locale);
  const refuse = (): Parsed<string> => invalid(messages.date(dateExample(context)));
  if (Number.isNaN(month) || numbers.length !== (month ? 2 : 3) || /^-|[:+*=%]/.test(text))
    return refuse();

  const year = numbers.find(({ length }) => length === 4);
  // Two digits could be of the local calendar's year.
  if (!year && calendarOf(locale).calendar !== 'gregory') return invalid(messages.year);
  if (year && !text.startsWith(`${year}-`) && isLocalYear(year, locale))
    return invalid(messages.calendar(dateExample(context)));

  if (month) return a.length > 2 ? toDay(a, month, +b, context) : toDay(b, month, +a, context);
  if (a.length > 2) return toDay(a, +b, +c, context);

  const { order } = calendarOf(locale);
  if (order[0] === 'y') return c.length > 2 ? refuse() : toDay(a, +b, +c, context);
  if (order[0] === 'd') return toDay(c, +b, +a, context);
  // Those who write dots put the day first.
  const isDoubtful = text.includes('.') && +a !== +b && Math.max(+a, +b) <= 12;
  return isDoubtful ? invalid(messages.dateOrder(dateExample(context))) : toDay(c, +a, +b, context);
}

/** A day in the locale's numbers, or as it is where `parseDate` could not read those back. */
export function spellDay(day: string, locale: string | undefined): string {
  // `Intl` writes an early year with too few digits, and a few locales put the day between year and month.
  if (day < '1000' || isLocalYear(day, locale) || calendarOf(locale).order === 'ydm') return day;
  return plainText(dateFormat(locale, NUMERIC).format(startOfDay(day)), locale);
}
