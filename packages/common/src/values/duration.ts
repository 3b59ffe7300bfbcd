import { foldAccents } from '../text/fold-accents';
import { numberFormat, pad, plainText, remembered } from './intl';
import { numberEditing, symbolsOf } from './number';
import { invalid, valid, type Context, type ValueEditing, type ValueType } from './value-type';

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;
const ISO =
  /^P(?=T?\d)(?:(\d+)D)?(?:T(?=\d)(?:(\d+(?:\.\d+)?)H)?(?:(\d+(?:\.\d+)?)M)?(?:(\d+(?:\.\d+)?)S)?)?$/i;
const STORED_CLOCK = /^(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$/;
const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/;

const toName = (text: string): string => foldAccents(text).replace(/[^\p{L}\p{M}]/gu, '');

/** The seconds in a unit, by each of its names in English and in the locale. */
const unitsOf = /* @__PURE__ */ remembered((locale: string | undefined) => {
  const sizes = new Map([
    ['hrs', 3600],
    ['mins', 60],
    ['secs', 1],
  ]);
  for (const tag of ['en', locale])
    for (const unitDisplay of ['narrow', 'short', 'long'] as const)
      for (const [unit, size] of UNITS)
        for (const count of [1, 2, 5, 11]) {
          const name = toName(
            numberFormat(tag, { style: 'unit', unit, unitDisplay }).format(count),
          );
          // In Turkish `s` is an hour too, and is then no unit at all.
          sizes.set(name, (sizes.get(name) ?? size) === size ? size : NaN);
        }
  sizes.delete('');
  return sizes;
});

/**
 * The length in seconds of an ISO 8601 duration, or of the `26:30:00` that databases write, or `NaN`.
 * Months and years have no fixed length.
 */
export function secondsOf(value: unknown): number {
  const match = typeof value === 'string' && ISO.exec(value.replace(STORED_CLOCK, 'PT$1H$2M$3S'));
  return match
    ? UNITS.reduce((sum, [, size], unit) => sum + Number(match[unit + 1] ?? 0) * size, 0)
    : NaN;
}

function split(seconds: number): number[] {
  const ms = Math.round(seconds * 1000);
  return [Math.floor(ms / 3_600_000), Math.floor(ms / 60_000) % 60, (ms % 60_000) / 1000];
}

/** A length of time as ISO 8601 text. */
export function durationOf(seconds: number): string {
  const parts = split(seconds).map((count, unit) => (count ? count + 'HMS'[unit]! : ''));
  return `PT${parts.join('') || '0S'}`;
}

export const durationType: ValueType = {
  read(cell) {
    const seconds = secondsOf(cell);
    return Number.isNaN(seconds) ? undefined : Math.round(seconds * 1000) / 1000;
  },
  show(value, { locale, format: { durationStyle = 'short' } }) {
    const seconds = secondsOf(value);
    if (Number.isNaN(seconds)) return undefined;
    if (durationStyle === 'iso') return durationOf(seconds);
    const unitDisplay = durationStyle === 'long' ? 'long' : 'narrow';
    const parts = split(seconds).flatMap((count, place) =>
      count > 0 || (place === 1 && seconds === 0)
        ? numberFormat(locale, { style: 'unit', unit: UNITS[place + 1]![0], unitDisplay }).format(
            count,
          )
        : [],
    );
    return parts.join(' ');
  },
  // These counts bring out each plural form.
  samples: () =>
    ['0', '1', '2', '3', '5', '11', '21']
      .map((count) => `PT${count}H${count}M${count}.5S`)
      .concat('PT1S', 'PT2S', 'PT5S', 'PT11S', 'PT0S'),
  fromAmount: (seconds) => durationOf(Number(seconds)),
};

function readUnits(text: string, context: Context): number {
  if (!/^[\d.,]/.test(text)) return NaN;
  let total = 0;
  let lastSize = Infinity;
  for (const [, digits, name] of text.matchAll(
    /([.,]?\d+(?:[.,]\d+)*)((?:[^\d.,]|[.,](?!\d))*)/g,
  )) {
    // In `2h30`, the last number is of the next smaller unit.
    const isBare = name === '' && (lastSize === 3600 || lastSize === 60);
    const size = isBare
      ? lastSize / 60
      : unitsOf(context.locale).get(toName(name!.replace(/ and\b/, '')));
    const count = numberEditing.parse(digits!, { ...context, format: {} });
    if (!size || size >= lastSize || count.$type === 'Invalid' || name!.includes('-')) return NaN;
    total += (count.value as number) * size;
    lastSize = size;
  }
  return lastSize === Infinity ? NaN : total;
}

export const durationEditing: ValueEditing = {
  parse(typed, context) {
    const text = plainText(typed, context.locale);
    const [, hours, minutes, seconds = '0'] = CLOCK.exec(text) ?? [];
    const total = hours
      ? secondsOf(`PT${hours}H${minutes}M${seconds.replace(',', '.')}S`)
      : /^P/i.test(text)
        ? secondsOf(text)
        : readUnits(text, context);
    return total < 2 ** 40 ? valid(durationOf(total)) : invalid(context.messages.duration);
  },

  /** As a spreadsheet writes it. */
  spell(value, { locale }) {
    const [hours = NaN, minutes = 0, seconds = 0] = split(secondsOf(value));
    if (Number.isNaN(hours)) return undefined;
    const point = symbolsOf(locale).decimal === ',' ? ',' : '.';
    const end = `:${seconds < 10 ? 0 : ''}${seconds}`.replace('.', point);
    return `${hours}:${pad(minutes)}${seconds > 0 ? end : ''}`;
  },
};
