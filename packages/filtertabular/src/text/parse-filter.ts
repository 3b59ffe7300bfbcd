import {
  escapeRegExp,
  parsePeriod,
  parseValue,
  type Fields,
  type Period,
  type ValueOptions,
} from '@rowpipe/common';
import { overRounded, shownDecimals } from './rounding';

/** What a column's filter asks: a search of its text, or a condition. Text that is neither is invalid. */
export interface ColumnFilter {
  search?: string;
  condition?: Fields;
  isInvalid?: boolean;
}

export type Options = ValueOptions;

/** Each operator with the text that was typed for it. */
type Operands = [operator: string, text: string][];

export const OPERATORS: Record<string, string> = {
  '>=': '$gte',
  '<=': '$lte',
  '<>': '$ne',
  '>': '$gt',
  '<': '$lt',
  '=': '$eq',
};
export const BLANK = { $in: [null, ''] };
export const NOT_BLANK = { $nin: [null, ''] };
const INVALID = { isInvalid: true };

/** In these, a value alone means `=`. In the others it is searched for. */
const COMPARED = ['number', 'date', 'datetime', 'time'];
const WORDS = ['text', 'select', 'multiselect'];

export const isCalendar = ({ column: { type } }: Options): boolean =>
  type === 'date' || type === 'datetime';

export const decimalsOf = ({ column: { type, format } }: Options): number | undefined =>
  type === 'number' ? shownDecimals(format) : undefined;

/** A year, a month or a day lasts until the next begins, whatever time of it a cell holds. */
const OVER_PERIOD: Record<string, (period: Period) => Fields> = {
  $eq: ({ start, end }) => ({ $gte: start, $lt: end }),
  $ne: ({ start, end }) => ({ $not: { $gte: start, $lt: end } }),
  $gte: ({ start }) => ({ $gte: start }),
  $gt: ({ end }) => ({ $gte: end }),
  $lte: ({ end }) => ({ $lt: end }),
  $lt: ({ start }) => ({ $lt: start }),
};

function readPeriods(operands: Operands, options: Options): ColumnFilter {
  const condition = {};
  for (const [operator, text] of operands) {
    const period = parsePeriod(options)(text);
    if (period.$type === 'Invalid') return INVALID;
    Object.assign(condition, OVER_PERIOD[operator]!(period.value));
  }
  return { condition };
}

/** The whole text, in any case. Every source can answer a pattern that is plain text. */
function wholeText(operator: string, text: string): ColumnFilter {
  const condition = { $regex: `^${escapeRegExp(text)}$`, $options: 'i' };
  return { condition: operator === '$eq' ? condition : { $not: condition } };
}

/** Returns nothing if a text is no value of the column. One with no type may hold numbers. */
function readValues(operands: Operands, { column, ...options }: Options): Fields | undefined {
  const lenient = { ...column, mask: undefined, freeText: true, type: column.type ?? 'number' };
  const parse = parseValue({ ...options, column: lenient });
  const decimals = decimalsOf({ column });
  const condition: Fields = {};
  for (const [operator, text] of operands) {
    const parsed = parse(text);
    if (parsed.$type === 'Invalid') return undefined;
    const { value } = parsed;
    const isRounded = decimals !== undefined && typeof value === 'number';
    Object.assign(
      condition,
      isRounded ? overRounded(operator, value, decimals) : { [operator]: value },
    );
  }
  return condition;
}

/**
 * Reads `oak`, `=Oak`, `>5`, `<>0`, `5..9`, `Jun 1998`, `=` alone for blanks, and `<>` alone for the rest.
 *
 * @example parseFilter('>5', { column: { type: 'number' } }) // { condition: { $gt: 5 } }
 */
export function parseFilter<Row>(typed: string, options: ValueOptions<Row>): ColumnFilter;
export function parseFilter(typed: string, options: Options): ColumnFilter {
  const { type, filterFn } = options.column;
  const text = typed.trim();
  if (text === '') return {};
  if (filterFn) return { condition: { $eq: typed } };
  if (text === '=' || text === '<>') return { condition: text === '=' ? BLANK : NOT_BLANK };

  const [, symbol, rest = text] = /^(>=|<=|<>|>|<|=)\s*(.*)$/s.exec(text) ?? [];
  const operator = OPERATORS[symbol ?? '=']!;
  const ends = symbol ? [] : text.split('..');
  const isRange = ends.length === 2;
  // In a column of text, two dots are just text.
  if (!symbol && !COMPARED.includes(type ?? '') && (!isRange || type)) return { search: typed };
  // Words alone are no number or date, but a cell may show them: `n/a`, or `Mar`.
  if (!symbol && !isRange && /\p{L}/u.test(text) && !/\p{Nd}/u.test(text)) return { search: typed };
  const operands = Object.entries(
    isRange ? { $gte: ends[0]!, $lte: ends[1]! } : { [operator]: rest },
  ).filter(([, operand]) => operand.trim() !== '');
  if (operands.length === 0) return {};
  if (isCalendar(options)) return readPeriods(operands, options);

  const condition = readValues(operands, options);
  const isEquality = symbol === '=' || symbol === '<>';
  if (isEquality && (type ? WORDS.includes(type) : !condition)) return wholeText(operator, rest);
  if (type) return condition ? { condition } : INVALID;
  if (!condition) return symbol ? { condition: Object.fromEntries(operands) } : { search: typed };
  // A column with no type may hold the number or its text.
  return { condition: symbol === '=' ? { $in: [rest, condition.$eq] } : condition };
}
