import { isDate, isObject } from '../cells/values';
import { DAY } from './zones';

/** ISO 8601, and the forms that databases write, such as `2025-03-05 02:00:00+00`. */
const ISO =
  /^\d{4}-\d\d-\d\d(?:[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)? ?(?:Z|UTC|[+-]\d\d(?::?[0-5]\d)?)?)?$/;

/** The calendar repeats after 400 years. */
const CYCLE = 146_097 * DAY;

/** A smaller number could be a year, seconds or a spreadsheet's serial number, so it is no timestamp. */
const LEAST_MILLISECONDS = 1e11;
const FIRST_DAY = -62_135_596_800_000;
const LAST_DAY = 253_402_214_400_000;

/** A stored date or time has one of these or both: text with an offset says both. */
export interface Timestamp {
  instant?: number;
  wall?: number;
}

const isInRange = (time: number): boolean => time >= FIRST_DAY && time < LAST_DAY + DAY;

/** Days that read the same in every locale: `Jun 12, 1998`, `12 June 1998` and `1998/06/12`. */
const NAMED_DAY = /^(?:[a-z]{3,9} (\d\d?),? \d{4}|(\d\d?) [a-z]{3,9} \d{4}|\d{4}\/\d\d\/(\d\d))$/i;
const MONTH =
  /\/|\b(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|(nov|dec)(ember)?)\b/i;

function readNamedDay(text: string): Timestamp | undefined {
  const dayOfMonth = NAMED_DAY.exec(text)?.slice(1).join('');
  const wall = dayOfMonth && MONTH.test(text) ? Date.parse(`${text} 00:00 UTC`) : NaN;
  return new Date(wall).getUTCDate() === Number(dayOfMonth) ? { wall } : undefined;
}

/** The number that two digits of a text spell, or 0 if there are none at that place. */
function twoDigits(text: string, index: number): number {
  return index < text.length
    ? (text.charCodeAt(index) - 48) * 10 + text.charCodeAt(index + 1) - 48
    : 0;
}

/** The offset that ISO text ends in, in milliseconds. */
function offsetOf(text: string): number | undefined {
  if (text.endsWith('Z') || text.endsWith('C')) return 0;
  const sign = Math.max(text.indexOf('+', 16), text.indexOf('-', 16));
  if (sign < 0) return undefined;
  const minutes =
    twoDigits(text, sign + 1) * 60 +
    (text.length > sign + 3 ? twoDigits(text, text.length - 2) : 0);
  return minutes * (text[sign] === '+' ? 60_000 : -60_000);
}

/** Runs for every cell of a column. Reading the digits in place is several times faster than `Date.parse`. */
function readIso(text: string): Timestamp | undefined {
  if (!ISO.test(text)) return undefined;
  // `Date.UTC` would take a year below 100 for one of the 1900s.
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2) + 400;
  const month = twoDigits(text, 5) - 1;
  const day = twoDigits(text, 8);
  const start = Date.UTC(year, month, day);
  if (month < 0 || month > 11 || day < 1 || (day > 28 && start >= Date.UTC(year, month + 1)))
    return undefined;

  const seconds = text[16] === ':' ? twoDigits(text, 17) : 0;
  const milliseconds = text[19] === '.' ? Math.floor(parseFloat(text.slice(19)) * 1000 + 1e-6) : 0;
  const minutes = twoDigits(text, 11) * 60 + twoDigits(text, 14);
  const wall = start - CYCLE + (minutes * 60 + seconds) * 1000 + milliseconds;
  const offset = offsetOf(text);
  const instant = offset === undefined ? undefined : wall - offset;
  return isInRange(wall) && isInRange(instant ?? wall) ? { wall, instant } : undefined;
}

/** Reads ISO text, a `Date`, milliseconds since 1970, or an object of a date library. */
export function readTimestamp(cell: unknown): Timestamp | undefined {
  if (typeof cell === 'string') return readIso(cell) ?? readNamedDay(cell);
  if (isDate(cell) || (typeof cell === 'number' && Math.abs(cell) >= LEAST_MILLISECONDS))
    return isInRange(Number(cell)) ? { instant: Number(cell) } : undefined;
  const json: unknown = isObject(cell) && typeof cell.toJSON === 'function' && cell.toJSON();
  const read = typeof json === 'string' ? readIso(json) : undefined;
  // Such an object writes UTC whatever its own zone is.
  return read?.instant === undefined ? read : { instant: read.instant };
}

/** A wall time as ISO text with seconds and no zone. */
export const wallText = (wall: number): string => new Date(wall).toISOString().slice(0, 19);

/** Between them, these fall in every month, on every weekday, and at every hour. */
export const sampleTimes = (): string[] =>
  Array.from({ length: 24 }, (_, index) => wallText(Date.UTC(2025, index, 1, index)));
