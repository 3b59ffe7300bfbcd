// Spreadsheets hold a date or a time as a number of days.
import { dayOf, readNumber, secondsOf, wallClockOf, type ColumnType } from '@rowpipe/common';

export const SECONDS_A_DAY = 86_400;
/** The number for 1 January 1970. */
export const EPOCH_SERIAL = 25_569;

const daysOf = (wallTime: string | undefined): number =>
  Date.parse(`${wallTime}Z`) / 1000 / SECONDS_A_DAY;

/** The number and the format that make a spreadsheet hold a value as its type. `text` is the cell's. */
export function spreadsheetValue(
  value: unknown,
  text: string,
  type: ColumnType,
  timeZone: string | undefined,
): [number: number, format: string] | undefined {
  switch (type) {
    case 'date':
      return [daysOf(`${dayOf(value, timeZone)}T00:00`) + EPOCH_SERIAL, 'YYYY-MM-DD'];
    case 'datetime':
      return [daysOf(wallClockOf(value, timeZone)) + EPOCH_SERIAL, 'YYYY-MM-DD HH:MM:SS'];
    case 'time':
      return [daysOf(`1970-01-01T${value}`), 'HH:MM:SS'];
    case 'duration':
      return [secondsOf(value) / SECONDS_A_DAY, '[H]:MM:SS'];
    case 'boolean':
      return [Number(text === 'TRUE'), 'BOOLEAN'];
    default:
      return text.endsWith('%') ? [Number(readNumber(value)), '0.00%'] : undefined;
  }
}
