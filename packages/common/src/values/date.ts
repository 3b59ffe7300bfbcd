import type { ValueFormat } from '../types/values';
import { perContext, plainText, rememberingFormat } from './intl';
import { parseDate, spellDay } from './parse-date';
import { readTimestamp, sampleTimes, wallText } from './timestamps';
import type { DisplayContext, ValueEditing, ValueType } from './value-type';
import { DAY, toWallTime } from './zones';

/** `new Date('2025-01-01')` is midnight in UTC, and stands for that day in every time zone. */
export const isUtcMidnight = (time: number): boolean => time % DAY === 0;

/** The wall time at which a cell's day starts. Text means the day that is written in it. */
function readDay(cell: unknown, timeZone: string | undefined): number | undefined {
  const { wall, instant } = readTimestamp(cell) ?? {};
  if (instant === undefined && wall === undefined) return undefined;
  const time = wall ?? (isUtcMidnight(instant!) ? instant! : toWallTime(instant!, timeZone));
  return Math.floor(time / DAY) * DAY;
}

/** The ISO day that a stored value stands for. */
export function dayOf(cell: unknown, timeZone?: string): string | undefined {
  const day = readDay(cell, timeZone);
  return day === undefined ? undefined : wallText(day).slice(0, 10);
}

/** Whether a format lists the parts of a date or time itself. `Intl` then allows no style beside them. */
export const namesParts = (format: ValueFormat): boolean =>
  Object.keys(format).some((key) => /^(era|year|month|(week)?day|hour|minute|second)$/.test(key));

/** The samples, unless the format has words that they may not bring out. */
export const dateSamples = ({ format }: DisplayContext): string[] | undefined =>
  format.era || format.calendar || format.timeZoneName || format.timeStyle
    ? undefined
    : sampleTimes();

export const dayWriterOf = /* @__PURE__ */ perContext(({ locale, format }: DisplayContext) =>
  rememberingFormat(locale, {
    ...(!namesParts(format) && { dateStyle: 'medium' }),
    ...format,
    timeZone: 'UTC',
  }),
);

export const dateType: ValueType = {
  read: (cell, { timeZone }) => readDay(cell, timeZone),
  show(cell, context) {
    const day = readDay(cell, context.timeZone);
    return day === undefined ? undefined : dayWriterOf(context)(day);
  },
  samples: dateSamples,
};

/** Spreadsheets copy a day with this time. Any other would be lost, and is refused. */
const MIDNIGHT = /[T, ]+(0?0:00(:00(\.0+)?)?Z?|12:00(:00)? ?AM)$/i;

export const dateEditing: ValueEditing = {
  parse: (text, context) =>
    parseDate(plainText(text, context.locale).replace(MIDNIGHT, ''), context),
  spell(cell, { locale, timeZone }) {
    const day = dayOf(cell, timeZone);
    return day && spellDay(day, locale);
  },
};
