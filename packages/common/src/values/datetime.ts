import { dateSamples, dayWriterOf, namesParts } from './date';
import { dateFormat, perContext, plainText } from './intl';
import { dateExample, parseDate, spellDay } from './parse-date';
import { clockWriterOf, parseTime, timeEditing } from './time';
import { readTimestamp, wallText } from './timestamps';
import {
  invalid,
  valid,
  type DisplayContext,
  type ValueEditing,
  type ValueType,
} from './value-type';
import { DAY, fromWallTime, toWallTime } from './zones';

/** Whether a value is a moment in time, as opposed to what a clock on the wall shows. */
export const isMoment = (cell: unknown): boolean => readTimestamp(cell)?.instant !== undefined;

/** The instant that a cell stands for. Text with no zone is a wall time in `timeZone`. */
export function instantOf(cell: unknown, timeZone: string | undefined): number | undefined {
  const timestamp = readTimestamp(cell);
  return timestamp && (timestamp.instant ?? fromWallTime(timestamp.wall!, timeZone));
}

function wallTimeOf(cell: unknown, timeZone: string | undefined): number | undefined {
  const { instant, wall } = readTimestamp(cell) ?? {};
  return instant === undefined ? wall : toWallTime(instant, timeZone);
}

/** A stored value as wall-clock ISO text, to the second. A moment is read in `timeZone`. */
export function wallClockOf(cell: unknown, timeZone?: string): string | undefined {
  const wall = wallTimeOf(cell, timeZone);
  return wall === undefined ? undefined : wallText(wall);
}

/** `Intl`'s own layout, for a format that asks for one. It may name the zone, and so writes instants. */
const ownFormatOf = /* @__PURE__ */ perContext(({ locale, format, timeZone }: DisplayContext) => {
  if (format.timeStyle) return dateFormat(locale, { dateStyle: 'medium', ...format, timeZone });
  if (format.timeZoneName && format.dateStyle)
    return dateFormat(locale, { ...format, timeZoneName: undefined, timeStyle: 'long', timeZone });
  if (namesParts(format)) return dateFormat(locale, { ...format, timeZone });
  const parts = {
    year: 'numeric',
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
  } as const;
  return format.timeZoneName && dateFormat(locale, { ...parts, ...format, timeZone });
});

const timeOfDay = (wall: number): number => wall - Math.floor(wall / DAY) * DAY;

const showDay = (wall: number, context: DisplayContext): string =>
  dayWriterOf(context)(wall - timeOfDay(wall));

const showClock = (wall: number, context: DisplayContext): string =>
  clockWriterOf(context)(timeOfDay(wall));

export const datetimeType: ValueType = {
  read: (cell, { timeZone }) => instantOf(cell, timeZone),
  show(cell, context) {
    const wall = wallTimeOf(cell, context.timeZone);
    if (wall === undefined) return undefined;
    const own = ownFormatOf(context);
    return own
      ? own.format(instantOf(cell, context.timeZone))
      : `${showDay(wall, context)} ${showClock(wall, context)}`;
  },
  parts(context) {
    if (ownFormatOf(context)) return undefined;
    return [showDay, showClock].map((show) => (cell) => {
      const wall = wallTimeOf(cell, context.timeZone);
      return wall === undefined ? undefined : show(wall, context);
    });
  },
  samples: dateSamples,
};

const ISO = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:\d\d)?$/;

export const datetimeEditing: ValueEditing = {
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
  spell(cell, context) {
    const [day, time] = wallClockOf(cell, context.timeZone)?.split('T') ?? [];
    // A wall time keeps its fraction of a second.
    const fraction = isMoment(cell) ? '' : (/:\d\d(\.\d+)$/.exec(String(cell))?.[1] ?? '');
    return day && `${spellDay(day, context.locale)} ${timeEditing.spell(time + fraction, context)}`;
  },
};
