import type { Parsed } from '../types/values';
import { pad, plainText } from './intl';
import { namedMonth } from './parse-date';
import { readTimestamp, wallText } from './timestamps';
import { contextOf, parseValue, type ValueOptions } from './typed-values';
import { valid } from './value-type';
import { DAY } from './zones';

/** A stretch of time, as ISO text with no zone. It includes `start`, and ends just before `end`. */
export interface Period {
  start: string;
  end: string;
}

const monthStart = (year: number, month: number): string =>
  month > 12 ? monthStart(year + 1, 1) : `${pad(year, 4)}-${pad(month)}-01`;

/** Reads `1998`, `Jun 1998`, `6/1998` and `1998-06`. */
function readYearOrMonth(text: string, locale: string | undefined): Period | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  const years = numbers.filter(({ length }) => length === 4);
  const others = numbers.filter(({ length }) => length !== 4).map(Number);
  const named = namedMonth(text, locale);
  const months = named === undefined ? others : [named, ...others];
  const year = Number(years[0]);
  const [month] = months;
  if (years.length !== 1 || year < 1 || year > 9998 || months.length > 1) return undefined;
  if (month === undefined) return { start: monthStart(year, 1), end: monthStart(year + 1, 1) };
  if (!(month >= 1 && month <= 12)) return undefined;
  return { start: monthStart(year, month), end: monthStart(year, month + 1) };
}

/**
 * Reads a year, a month, a day or a time as the period that it names. A time needs a `datetime` column.
 *
 * @example parsePeriod({ column })('Jun 1998') // { $type: 'Valid', value: { start: '1998-06-01', end: '1998-07-01' } }
 */
export function parsePeriod<Row>(options: ValueOptions<Row>): (text: string) => Parsed<Period> {
  const { locale, type } = contextOf('parsePeriod', options);
  const parseAs = (as: 'date' | 'datetime'): ((text: string) => Parsed) =>
    parseValue({ ...options, column: { ...options.column, type: as } });
  const parseDay = parseAs('date');
  const parseMoment = parseAs('datetime');

  return (typed) => {
    const text = plainText(typed, locale);
    const long = readYearOrMonth(text, locale);
    if (long) return valid(long);

    const day = parseDay(text);
    const isMoment = type === 'datetime' && (day.$type === 'Invalid' || text.includes(':'));
    const parsed = isMoment ? parseMoment(text) : day;
    if (parsed.$type === 'Invalid') return parsed;
    const start = String(parsed.value);
    const { wall = NaN, instant } = readTimestamp(start) ?? {};
    if (Number.isNaN(wall)) return parseDay('?') as Parsed<Period>;
    if (!isMoment) return valid({ start, end: wallText(wall + DAY).slice(0, 10) });
    const length = /\d[:.]\d\d[:.]\d\d(?!\d|.*\d[:.]\d)/.test(text) ? 1000 : 60_000;
    const end = wallText((instant ?? wall) + length).replace(/:00$/, '');
    return valid({ start, end: instant === undefined ? end : `${end}Z` });
  };
}
