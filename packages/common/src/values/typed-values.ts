import { readableText } from '../cells/value-key';
import { isBlank, isDate } from '../cells/values';
import { assertObject, assertOneOf, optionError } from '../options/errors';
import { withLabels } from '../options/labels';
import type { Column } from '../types/columns';
import type { ColumnType, Parsed } from '../types/values';
import { booleanType } from './boolean';
import { multiselectType, selectType } from './choices';
import { colorType } from './color';
import { dateType } from './date';
import { datetimeType } from './datetime';
import { durationType } from './duration';
import { applyMask } from './mask';
import { ENGLISH_MESSAGES, type ValueMessages } from './messages';
import { numberType, symbolsOf, withoutAffixes } from './number';
import { timeType } from './time';
import { invalid, valid, type Context, type ValueType } from './value-type';

export interface ValueOptions<Row = unknown> {
  column: Column<Row>;
  /** @default the user's */
  locale?: string;
  i18n?: Partial<ValueMessages>;
}

const textType: ValueType = {
  parse(text, { column: { mask }, messages }) {
    if (!mask) return valid(text);
    const masked = applyMask(mask, text);
    return masked.isComplete
      ? valid(masked.text)
      : invalid(messages.mask(mask.replace(/\\(.)/g, '$1')));
  },
  show: () => undefined,
  spell: () => undefined,
};

const TYPES: Record<ColumnType, ValueType> = {
  text: textType,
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

/** No number, date or colour is this long, and reading one would not be quick. */
const MAX_LENGTH = 400;

export function contextOf<Row>(
  caller: string,
  options: ValueOptions<Row>,
): Context & { type: ColumnType } {
  assertObject(caller, 'column', options?.column);
  const { type = 'text', format = {} } = options.column;
  assertOneOf(caller, 'column.type', Object.keys(TYPES), type);
  assertObject(caller, 'column.format', format);
  const locale = format.locale ?? options.locale;
  try {
    symbolsOf(locale);
  } catch {
    throw optionError(caller, 'locale', 'a language tag such as "sv" or "de-CH"', locale);
  }
  const messages = withLabels(ENGLISH_MESSAGES, options.i18n);
  return { column: options.column as Column, type, format, locale, messages, row: undefined };
}

/**
 * Reads text as a value of a column's type. Pass the row too if the column's `options` depend on it.
 *
 * @example parseValue({ column: { type: 'number' }, locale: 'de' })('2,75') // { $type: 'Valid', value: 2.75 }
 */
export function parseValue<Row>(options: ValueOptions<Row>): (text: string, row?: Row) => Parsed {
  const context = contextOf('parseValue', options);
  const { type, column, format } = context;
  const isWords = type === 'text' || type.endsWith('select');

  return (text, row) => {
    if (typeof text !== 'string') throw optionError('parseValue', 'text', 'text', text);
    if (text.trim() === '')
      return valid(
        type === 'text' ? (column.mask ? '' : text) : type === 'multiselect' ? [] : null,
      );
    const hasAffixes =
      !isWords && type !== 'number' && (format.prefix ?? format.suffix) !== undefined;
    const bare = hasAffixes ? withoutAffixes(text.trim(), context) : text;
    return TYPES[type].parse(isWords || bare.length <= MAX_LENGTH ? bare : '?', {
      ...context,
      row,
    });
  };
}

function anyText(value: unknown): string {
  if (isDate(value)) return value.toISOString();
  return Array.isArray(value) ? value.map(anyText).join(', ') : readableText(value);
}

export interface FormatOptions<Row = unknown> extends Omit<ValueOptions<Row>, 'i18n'> {
  /** Gives the text to edit or copy: with every digit, and no prefix or suffix. @default false */
  editing?: boolean;
}

/**
 * Writes a value as text. It serves as a cell formatter. A value that is not of the type is shown as it is.
 *
 * @example formatValue({ column: { type: 'number', format: { decimals: 2, suffix: ' €' } }, locale: 'de' })(1234.5) // '1.234,50 €'
 */
export function formatValue<Row>(
  options: FormatOptions<Row>,
): (value: unknown, extra?: { rowData?: Row }) => string {
  const context = contextOf('formatValue', options);
  const { type, format } = context;
  const write = TYPES[type][options.editing ? 'spell' : 'show'];
  // A number puts its own on, inside its sign.
  const { prefix = '', suffix = '' } = options.editing || type === 'number' ? {} : format;

  return (value, extra) => {
    if (isBlank(value)) return '';
    return prefix + (write(value, { ...context, row: extra?.rowData }) ?? anyText(value)) + suffix;
  };
}
