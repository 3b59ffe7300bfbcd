import type { Parsed } from '../types/values';
import { dateSamples, namesParts } from './date';
import { dateFormat, pad, perContext, plainText, remembered, rememberingFormat } from './intl';
import {
  invalid,
  valid,
  type Context,
  type DisplayContext,
  type ValueEditing,
  type ValueType,
} from './value-type';

const STORED = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;

/** Milliseconds since midnight. */
function readTime(cell: unknown): number | undefined {
  const [, hours, minutes, seconds = 0] = (typeof cell === 'string' && STORED.exec(cell)) || [];
  return hours
    ? (Number(hours) * 60 + Number(minutes)) * 60_000 + Number(`${seconds}e3`)
    : undefined;
}

/** Writes milliseconds since midnight, by default with seconds only if there are some. */
export const clockWriterOf = /* @__PURE__ */ perContext(({ locale, format }: DisplayContext) => {
  const { hourCycle, hour12, numberingSystem } = format;
  const options = {
    hour: 'numeric',
    minute: '2-digit',
    hourCycle,
    hour12,
    numberingSystem,
  } as const;
  const short = rememberingFormat(locale, options);
  const long = rememberingFormat(locale, { ...options, second: '2-digit' });
  return (time: number, hasSeconds = format.seconds ?? time % 60_000 >= 1000): string =>
    (hasSeconds ? long : short)(time - (time % 1000));
});

const ownWriterOf = /* @__PURE__ */ perContext(({ locale, format }: DisplayContext) =>
  format.timeStyle || namesParts(format)
    ? rememberingFormat(locale, { ...format, timeZone: 'UTC' })
    : undefined,
);

export const timeType: ValueType = {
  read: readTime,
  show(cell, context) {
    const time = readTime(cell);
    return time === undefined ? undefined : (ownWriterOf(context) ?? clockWriterOf(context))(time);
  },
  samples: (context) => dateSamples(context)?.map((sample) => sample.slice(11)),
};

const TYPED =
  /^(\d\d?)(?:[:.h時时시](\d\d)(?:(?:[:.分분]|min)(\d\d)(\.\d+)?)?)?(?:h|uhr|min|s|[時时시分분秒초])?$/;

/** People write the Korean words, though `Intl` may give AM and PM. */
const PERIODS = { am: 0, pm: 12, a: 0, p: 12, 오전: 0, 오후: 12 };

const squeezed = (text: string): string => text.toLowerCase().replace(/\s|\.(?!\d)/g, '');

/** The locale's words for before and after noon, then the English ones, with the hours that each adds. */
const periodsOf = /* @__PURE__ */ remembered((locale: string | undefined) => {
  const clock = dateFormat(locale, { hour: 'numeric', hourCycle: 'h12' });
  const own = [0, 12].map((hours): [string, number] => {
    const parts = clock.formatToParts((hours + 9) * 3_600_000);
    const word = parts.find(({ type }) => type === 'dayPeriod')?.value ?? '-';
    return [squeezed(plainText(word, locale)), hours];
  });
  return [...own, ...Object.entries(PERIODS)];
});

export function parseTime(typed: string, context: Context): Parsed<string> {
  const { messages, locale } = context;
  const text = squeezed(typed.replace(/(\d) +(?=\d)/g, '$1_'));
  const readings = [['', undefined] as const, ...periodsOf(locale)].flatMap(([word, added]) => {
    const rest = text.startsWith(word)
      ? text.slice(word.length)
      : text.endsWith(word)
        ? text.slice(0, -word.length)
        : '';
    const match = TYPED.exec(rest);
    // `5 min` is a length of time.
    return match && (/h/.test(rest) || !/(min|s)$/.test(rest)) ? [{ match, added }] : [];
  });
  if (!readings[0]) return invalid(messages.time(clockWriterOf(context)(readTime('14:30')!)));

  const { match, added } = readings[0];
  const [hour, minute, second] = [1, 2, 3].map((group) => Number(match[group] ?? 0)) as [
    number,
    number,
    number,
  ];
  if (hour > (added === undefined ? 23 : 12)) return invalid(messages.hour(hour));
  if (minute > 59 || second > 59) return invalid(messages.minute(Math.max(minute, second)));
  const fraction = Number(match[4]) > 0 ? match[4] : '';
  const start = `${pad(added === undefined ? hour : (hour % 12) + added)}:${pad(minute)}`;
  return valid(second > 0 || fraction ? `${start}:${pad(second)}${fraction}` : start);
}

export const timeEditing: ValueEditing = {
  parse: (text, context) => parseTime(plainText(text, context.locale), context),
  spell(value, context) {
    const time = readTime(value);
    if (time === undefined) return undefined;
    const text = clockWriterOf(context)(time, time % 60_000 >= 1000);
    // A fraction of a second, and a few locales' words, are kept only by the stored form.
    const plain = plainText(text, context.locale);
    const read = parseTime(plain, context);
    const stored = parseTime(String(value), context);
    return JSON.stringify(read) === JSON.stringify(stored) ? plain : String(value);
  },
};
