import { getField, isRecord, isRegExp, type Fields } from '@rowpipe/common';
import { keyOfChoice } from '../choices';

/** Which values of a checklist are ticked. */
export interface Ticks {
  /** All are ticked except the listed ones. Values that come later are then ticked too. */
  isExcluding: boolean;
  /** By key. Blanks are `null`. */
  listed: ReadonlyMap<string, unknown>;
}

export const ALL: Ticks = { isExcluding: true, listed: new Map() };
export const NONE: Ticks = { isExcluding: false, listed: new Map() };

const listOf = (values: unknown[]): Ticks['listed'] =>
  new Map(
    values.map((value) => (value === '' ? null : value)).map((one) => [keyOfChoice(one), one]),
  );

/** Reads a column's own `where`. Returns nothing if that is no list of values. */
export function ticksOf(where: Fields, property: string): Ticks | undefined {
  const keys = Object.keys(where);
  if (keys.length === 0) return ALL;
  const condition = getField(where, property);
  if (keys.length > 1 || condition === undefined || isRegExp(condition)) return undefined;
  if (!isRecord(condition)) return { isExcluding: false, listed: listOf([condition]) };

  const { $eq, $in, $nin } = condition;
  if (Object.keys(condition).length !== 1) return undefined;
  if (Array.isArray($nin)) return { isExcluding: true, listed: listOf($nin) };
  const values = $eq === undefined ? $in : [$eq];
  return Array.isArray(values) ? { isExcluding: false, listed: listOf(values) } : undefined;
}

export function whereOfTicks({ isExcluding, listed }: Ticks, property: string): Fields {
  if (isExcluding && listed.size === 0) return {};
  const values = [...listed.values()].flatMap((value) => (value === null ? [null, ''] : [value]));
  return { [property]: { [isExcluding ? '$nin' : '$in']: values } };
}

export const isTicked = ({ isExcluding, listed }: Ticks, key: string): boolean =>
  listed.has(key) !== isExcluding;

export function withTicked(
  ticks: Ticks,
  items: readonly { key: string; value: unknown }[],
  shouldTick: boolean,
): Ticks {
  const listed = new Map(ticks.listed);
  for (const { key, value } of items) {
    if (shouldTick === ticks.isExcluding) listed.delete(key);
    else listed.set(key, value);
  }
  return { ...ticks, listed };
}
