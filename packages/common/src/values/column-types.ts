import { readableText } from '../cells/value-key';
import { isBlank, isDate } from '../cells/values';
import type { ColumnType } from '../types/values';
import { booleanType } from './boolean';
import { multiselectType, selectType } from './choices';
import { colorType } from './color';
import { dateType } from './date';
import { datetimeType } from './datetime';
import { durationType } from './duration';
import { numberType } from './number';
import { timeType } from './time';
import type { DisplayContext, ValueType } from './value-type';

export const TYPES: Record<ColumnType, ValueType> = {
  text: { read: (cell) => cell, show: () => undefined, samples: () => [] },
  number: numberType,
  boolean: booleanType,
  select: selectType,
  multiselect: multiselectType,
  date: dateType,
  datetime: datetimeType,
  time: timeType,
  duration: durationType,
  color: colorType,
};

/** The text of a cell that is not of its column's type. */
export function anyText(cell: unknown): string {
  if (isDate(cell)) return isBlank(cell) ? '' : cell.toISOString();
  return Array.isArray(cell) ? cell.map(anyText).join(', ') : readableText(cell);
}

/** The text that the user sees for a cell. */
export function showCell(
  type: ColumnType,
  cell: unknown,
  context: DisplayContext,
  row: unknown,
): string {
  if (isBlank(cell)) return '';
  const text = TYPES[type].show(cell, context, row) ?? anyText(cell);
  const { prefix = '', suffix = '' } = context.format;
  // A number puts its own on, inside its sign.
  return type === 'number' ? text : prefix + text + suffix;
}
