// A wall time is what a clock in some zone shows, counted in milliseconds as if that zone were UTC.
import { optionError } from '../options/errors';
import { dateFormat } from './intl';

export const DAY = 86_400_000;

/** Asking `Intl` takes microseconds, so this remembers the offset at the start of each day. */
function createOffsets(timeZone: string): (time: number) => number {
  const format = dateFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const atDayStart = new Map<number, number>();

  function exactly(time: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(\D)(\d+):(\d+):?(\d+)?/.exec(format.format(time)) ?? [];
    return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
  }
  function onDay(day: number): number {
    if (!atDayStart.has(day)) atDayStart.set(day, exactly(day * DAY));
    return atDayStart.get(day)!;
  }
  return (time: number): number => {
    const day = Math.floor(time / DAY);
    return onDay(day) === onDay(day + 1) ? onDay(day) : exactly(time);
  };
}

const offsetsByZone = /* @__PURE__ */ new Map<string, (time: number) => number>();

function offsetsIn(timeZone: string): (time: number) => number {
  if (!offsetsByZone.has(timeZone)) offsetsByZone.set(timeZone, createOffsets(timeZone));
  return offsetsByZone.get(timeZone)!;
}

export function assertTimeZone(caller: string, timeZone: string | undefined): void {
  try {
    if (timeZone !== undefined) offsetsIn(timeZone);
  } catch {
    throw optionError(caller, 'timeZone', 'a time zone such as "America/Denver"', timeZone);
  }
}

/** The wall time of an instant. With no zone, it is that of the machine. */
export function toWallTime(time: number, timeZone: string | undefined): number {
  if (timeZone) return time + offsetsIn(timeZone)(time);
  const local = new Date(time);
  // `getTimezoneOffset` is quicker, but drops the seconds that some offsets had until 1972.
  if (time > 1e11) return time - local.getTimezoneOffset() * 60_000;
  const wall = new Date(time);
  wall.setUTCFullYear(local.getFullYear(), local.getMonth(), local.getDate());
  return wall.setUTCHours(local.getHours(), local.getMinutes(), local.getSeconds());
}

/** The instant of a wall time. Where clocks change, it uses the offset from before the change. */
export function fromWallTime(wall: number, timeZone: string | undefined): number {
  const withOffsetAt = (time: number): number => wall - (toWallTime(time, timeZone) - time);
  const before = withOffsetAt(wall - DAY);
  const after = withOffsetAt(wall + DAY);
  const isAfterChange =
    before !== after &&
    toWallTime(before, timeZone) !== wall &&
    toWallTime(after, timeZone) === wall;
  return isAfterChange ? after : before;
}
