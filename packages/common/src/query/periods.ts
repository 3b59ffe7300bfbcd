// A summary groups dates by period. Its value is then `2025-03-31`, `2025-03` or `2025`.
import type { CellModel } from '../cells/cell-model';
import type { Column } from '../types/columns';
import { dayOf } from '../values/date';
import { wallClockOf } from '../values/datetime';

export type PeriodUnit = 'day' | 'month' | 'year';

/** How many characters of an ISO date name each period. */
export const PERIOD_LENGTHS: Readonly<Record<PeriodUnit, number>> = { day: 10, month: 7, year: 4 };

/** The period that a column shows, if its cells are dates, or moments with no time of day. */
export function periodUnitOf<Row>({ type, format }: Column<Row>): PeriodUnit | undefined {
  if (type !== 'date' && type !== 'datetime') return undefined;
  const { year, month, day, weekday, hour, minute, second, timeStyle } = format ?? {};
  if (type === 'datetime' && (hour || minute || second || timeStyle || !year)) return undefined;
  if (!year || day || weekday) return 'day';
  return month ? 'month' : 'year';
}

/** The period that a cell is in, unless it is no date. */
export function periodOf(
  { typeName, context }: CellModel,
  unit: PeriodUnit,
  cell: unknown,
): string | undefined {
  const read = typeName === 'date' ? dayOf : wallClockOf;
  return read(cell, context.timeZone)?.slice(0, PERIOD_LENGTHS[unit]);
}

/** The first day of a period and, unless it ends with the year 9999, the first day after it. */
export function boundsOfPeriod(period: unknown): { start: string; end?: string } | undefined {
  if (typeof period !== 'string' || !/^\d{4}(-\d\d){0,2}$/.test(period)) return undefined;
  const start = `${period}-01-01`.slice(0, PERIOD_LENGTHS.day);
  const date = new Date(start);
  if (Number.isNaN(date.getTime())) return undefined;
  if (period.length === PERIOD_LENGTHS.day) date.setUTCDate(date.getUTCDate() + 1);
  else date.setUTCMonth(date.getUTCMonth() + (period.length === PERIOD_LENGTHS.month ? 1 : 12));
  if (date.getUTCFullYear() > 9999) return { start };
  return { start, end: date.toISOString().slice(0, PERIOD_LENGTHS.day) };
}
