import { isBlank, isDate } from '../cells/values';
import { dateExample, dateType, localText, parseDate } from './date';
import { plainText } from './intl';
import { parseTime, timeType } from './time';
import { invalid, valid, type Context, type ValueType } from './value-type';

const ISO = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:\d\d)?$/;

/** Whether a value is a moment in time, as opposed to what a clock on the wall shows. */
export const isMoment = (value: unknown): boolean =>
  isDate(value) || (typeof value === 'string' && ISO.exec(value)?.[3] !== undefined);

/** A stored value as wall-clock ISO text. A moment is read in the user's time zone. */
export function wallClockOf(value: unknown): string | undefined {
  const [, day, time, zone] = (typeof value === 'string' && ISO.exec(value)) || [];
  if (!zone && !isDate(value)) return day && `${day}T${time}`;
  const moment = isDate(value) ? value : new Date(`${day}T${time}${zone}`);
  return isBlank(moment) ? undefined : localText(moment);
}

function write(how: 'show' | 'spell', value: unknown, context: Context): string | undefined {
  const [day, time] = wallClockOf(value)?.split('T') ?? [];
  const parts = [dateType[how](day, context), timeType[how](time, context)];
  return parts.includes(undefined) ? undefined : parts.join(' ');
}

export const datetimeType: ValueType = {
  parse(typed, context) {
    const text = plainText(typed, context.locale);
    const [, day, time, zone = ''] = ISO.exec(text) ?? [];
    const words = text.split(/,? +(?:at +)?/);
    // Where the date ends differs by locale, so each gap is tried.
    const splits = day
      ? [[day, time!]]
      : words.map((_, gap) => [
          words.slice(0, gap + 1).join(' '),
          words.slice(gap + 1).join(' ') || '0:00',
        ]);

    const readings = splits.map(
      ([left, right]) => [parseDate(left!, context), parseTime(right!, context)] as const,
    );
    for (const [date, clock] of readings) {
      if (date.$type === 'Invalid' || clock.$type === 'Invalid') continue;
      const value = `${date.value}T${clock.value}${zone}`;
      if (!zone || !Number.isNaN(Date.parse(value))) return valid(value);
    }
    const timeFault = readings.find(([date]) => date.$type === 'Valid')?.[1];
    const fault = timeFault ?? readings.find(([, clock]) => clock.$type === 'Valid')?.[0];
    return fault?.$type === 'Invalid'
      ? fault
      : invalid(context.messages.date(dateExample(context)));
  },
  show: (value, context) => write('show', value, context),
  spell: (value, context) => write('spell', value, context),
};
