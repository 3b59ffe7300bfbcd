import { isBlank } from '../cells/values';
import { assertObject, assertOneOf, optionError } from '../options/errors';
import { withLabels } from '../options/labels';
import type { Column } from '../types/columns';
import type { ColumnType, DisplayOptions, Parsed } from '../types/values';
import { booleanEditing } from './boolean';
import { multiselectEditing, selectEditing } from './choices';
import { colorEditing } from './color';
import { anyText, showCell, TYPES } from './column-types';
import { dateEditing } from './date';
import { datetimeEditing } from './datetime';
import { durationEditing } from './duration';
import { applyMask } from './mask';
import { ENGLISH_MESSAGES, type ValueMessages } from './messages';
import { numberEditing, symbolsOf, withoutAffixes } from './number';
import { timeEditing } from './time';
import { invalid, valid, type Context, type ValueEditing } from './value-type';
import { assertTimeZone } from './zones';

export interface ValueOptions<Row = unknown> extends DisplayOptions {
  column: Column<Row>;
  i18n?: Partial<ValueMessages>;
}

const textEditing: ValueEditing = {
  parse(text, { column: { mask }, messages }) {
    if (!mask) return valid(text);
    const masked = applyMask(mask, text);
    return masked.isComplete
      ? valid(masked.text)
      : invalid(messages.mask(mask.replace(/\\(.)/g, '$1')));
  },
  spell: () => undefined,
};

const EDITING: Record<ColumnType, ValueEditing> = {
  text: textEditing,
  number: numberEditing,
  boolean: booleanEditing,
  select: selectEditing,
  multiselect: multiselectEditing,
  date: dateEditing,
  datetime: datetimeEditing,
  time: timeEditing,
  duration: durationEditing,
  color: colorEditing,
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
  const timeZone = format.timeZone ?? options.timeZone;
  assertTimeZone(caller, timeZone);
  const messages = withLabels(ENGLISH_MESSAGES, options.i18n);
  const column = options.column as Column;
  const context = { column, type, format, locale, timeZone, messages, row: undefined };
  try {
    for (const sample of [0, '2025-01-01', '00:00']) TYPES[type].show(sample, context);
  } catch (cause) {
    const given = JSON.stringify(format);
    throw new Error(
      `${caller}: Invalid column.format ${given}. Intl says: ${(cause as Error).message}`,
      { cause },
    );
  }
  return context;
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
    return EDITING[type].parse(isWords || bare.length <= MAX_LENGTH ? bare : '?', {
      ...context,
      row,
    });
  };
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
  const { type } = context;
  if (!options.editing) return (value, extra) => showCell(type, value, context, extra?.rowData);

  return (value, extra) => {
    if (isBlank(value)) return '';
    // Only options depend on the row, and a context that stays the same keeps its `Intl` objects.
    const withRow = type.endsWith('select') ? { ...context, row: extra?.rowData } : context;
    return EDITING[type].spell(value, withRow) ?? anyText(value);
  };
}
