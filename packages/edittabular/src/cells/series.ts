import { dayOf, readNumber, secondsOf, wallClockOf, type ColumnType } from '@rowpipe/common';

/** The value at an index, where the given values are at 0, 1 and so on. It may be negative. */
export type Series = (index: number) => unknown;

const DAY = 86_400_000;

/** The difference between neighbours, if it is always the same. One value has the step `single`. */
function stepOf(values: readonly bigint[], single?: bigint): bigint | undefined {
  if (values.length === 1) return single;
  const step = values[1]! - values[0]!;
  const isEven = values.every((value, index) => value === values[0]! + step * BigInt(index));
  return isEven && step !== 0n ? step : undefined;
}

/** Continues whole numbers. `toValue` turns each back into a cell. */
function linear(
  amounts: readonly (number | bigint)[],
  toValue: (amount: bigint) => unknown,
  single?: number,
): Series | undefined {
  if (!amounts.every((amount) => typeof amount === 'bigint' || Number.isInteger(amount)))
    return undefined;
  const whole = amounts.map(BigInt);
  const step = stepOf(whole, single === undefined ? undefined : BigInt(single));
  return step === undefined ? undefined : (index) => toValue(whole[0]! + step * BigInt(index));
}

/** This counts in the smallest decimal place, so that 0.1 and 0.2 are followed by exactly 0.3. */
function numberSeries(values: readonly unknown[]): Series | undefined {
  const parts = values.map((value) =>
    /^(-?\d+)\.?(\d*)(?:e(.*))?$/.exec(String(readNumber(value))),
  );
  if (parts.includes(null)) return undefined;
  const decimals = parts.map((part) => part![2]!.length - Number(part![3] ?? 0));
  const scale = decimals.reduce((most, count) => Math.max(most, count), 0);
  const amounts = parts.map(
    (part, index) => BigInt(part![1]! + part![2]!) * 10n ** BigInt(scale - decimals[index]!),
  );
  return linear(amounts, (amount) =>
    scale === 0 ? String(amount) : Number(`${amount}e-${scale}`),
  );
}

const isoOf = (time: number): string | undefined => new Date(time).toJSON()?.slice(0, 19);

/** Wall times that are whole months apart: on the same day of each, or on the last. */
function monthSeries(dates: readonly Date[]): Series | undefined {
  const first = dates[0]!;
  const clock = Number(first) - Math.floor(Number(first) / DAY) * DAY;
  const months = dates.map((date) => date.getUTCFullYear() * 12 + date.getUTCMonth());
  const latestDay = dates.reduce((most, date) => Math.max(most, date.getUTCDate()), 0);

  function timeIn(month: number, day: number): number {
    const lastDay = new Date(new Date(0).setUTCFullYear(0, month + 1, 0));
    return lastDay.setUTCDate(Math.min(day, lastDay.getUTCDate())) + clock;
  }
  const day = [31, latestDay].find((wanted) =>
    dates.every((date, index) => timeIn(months[index]!, wanted) === Number(date)),
  );
  return day ? linear(months, (month) => isoOf(timeIn(Number(month), day))) : undefined;
}

/** This counts in wall time, so that 09:00 stays 09:00 when the clocks change. */
function timestampSeries(wallTimes: readonly (string | undefined)[]): Series | undefined {
  const dates = wallTimes.map((text) => new Date(`${text}Z`));
  return monthSeries(dates) ?? linear(dates.map(Number), (time) => isoOf(Number(time)), DAY);
}

/** Text that differs only in its last number, such as `Item 1` or `A-007b`. */
function textSeries(values: readonly unknown[]): Series | undefined {
  const parts = values.map((value) =>
    typeof value === 'string' ? /^(.*\D)?(\d+)(\D*)$/s.exec(value) : null,
  );
  const [, prefix = '', digits = '', suffix = ''] = parts[0] ?? [];
  if (!parts.every((part) => part && (part[1] ?? '') === prefix && part[3] === suffix))
    return undefined;

  const width = parts.some((part) => part![2]!.startsWith('0')) ? digits.length : 0;
  const toText = (amount: bigint): string =>
    prefix + String(amount).replace('-', '').padStart(width, '0') + suffix;
  const amounts = parts.map((part) => BigInt(part![2]!));
  // One number alone is repeated, as a code or a year mostly is meant to be.
  return linear(amounts, toText, /\p{L}/u.test(prefix + suffix) ? 1 : undefined);
}

/** The series that some cells of a type begin, if they do. Nothing is estimated: the steps must be even. */
export function seriesOf(
  values: readonly unknown[],
  type: ColumnType,
  timeZone: string | undefined,
): Series | undefined {
  const toMilliseconds = (seconds: number): number => Math.round(seconds * 1000);
  switch (type) {
    case 'number':
      return numberSeries(values);
    case 'text':
      return textSeries(values);
    case 'date':
      return timestampSeries(values.map((value) => `${dayOf(value, timeZone)}T00:00`));
    case 'datetime':
      return timestampSeries(values.map((value) => wallClockOf(value, timeZone)));
    case 'time':
      return linear(
        values.map((value) => Date.parse(`1970-01-01T${value}Z`)),
        (time) => isoOf(Number(time))?.slice(11),
      );
    case 'duration':
      return linear(values.map(secondsOf).map(toMilliseconds), (length) =>
        length < 0n ? undefined : `PT${Number(length) / 1000}S`,
      );
    default:
      return undefined;
  }
}
