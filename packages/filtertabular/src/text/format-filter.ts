import { formatValue, type Fields, type ValueOptions } from '@rowpipe/common';
import {
  decimalsOf,
  isCalendar,
  OPERATORS,
  parseFilter,
  type ColumnFilter,
  type Options,
} from './parse-filter';
import { besideBound } from './rounding';

const dayBefore = (day: unknown): string | undefined =>
  /^\d{4}-\d\d-\d\d$/.test(String(day)) && !Number.isNaN(Date.parse(String(day)))
    ? new Date(Date.parse(String(day)) - 86_400_000).toISOString().slice(0, 10)
    : undefined;

export function spellOperand(value: unknown, options: Options): string {
  const type = isCalendar(options) && dayBefore(value) ? 'date' : options.column.type;
  return formatValue({ ...options, column: { ...options.column, type }, editing: true })(value);
}

/** In a column that rounds, each bound lies half a step from the number that was typed. */
function roundedSpellings(condition: Fields, decimals: number, options: Options): string[] {
  const numbers = Object.values(condition)
    .flatMap((bound) => besideBound(bound, decimals))
    .map((value) => spellOperand(value, options));
  const withSymbols = numbers.flatMap((text) =>
    ['', '>', '<', '>=', '<='].map((symbol) => symbol + text),
  );
  return [...withSymbols, `${numbers[0]}..${numbers.at(-1)}`];
}

/** The year and the month that a day may be the start of. */
const periodSpellings = (day: unknown, options: Options): string[] =>
  isCalendar(options) && typeof day === 'string' ? [day.slice(0, 4), day.slice(0, 7)] : [];

/** The texts that could have asked for a condition. */
function spellings(condition: Fields, options: Options): string[] {
  const spell = (value: unknown): string => spellOperand(value, options);
  const { $not, $regex, $in, $gte, $lt, $lte = dayBefore($lt) } = condition;
  if ($not) return spellings($not as Fields, options).map((text) => `<>${text.replace(/^=/, '')}`);
  if (typeof $regex === 'string') return [`=${$regex.slice(1, -1).replace(/\\(.)/gs, '$1')}`];
  const decimals = decimalsOf(options);
  return [
    ...(decimals === undefined ? [] : roundedSpellings(condition, decimals, options)),
    '=',
    '<>',
    spell($gte),
    ...periodSpellings($gte, options),
    `${spell($gte)}..${spell($lte)}`,
    `<=${spell($lte)}`,
    `=${spell([$in].flat()[0])}`,
    ...Object.entries(OPERATORS).map(([symbol, name]) => symbol + spell(condition[name])),
  ];
}

const sortedJson = (condition: Fields | undefined): string =>
  JSON.stringify(Object.entries(condition ?? {}).sort());

/** Stands for a condition that no text asks for. */
export const UNWRITABLE = '…';

/**
 * The text that `parseFilter` reads as this filter, or an ellipsis if there is none.
 *
 * @example formatFilter({ condition: { $gte: 5, $lte: 9 } }, { column: { type: 'number' } }) // '5..9'
 */
export function formatFilter<Row>(filter: ColumnFilter, options: ValueOptions<Row>): string;
export function formatFilter({ search = '', condition }: ColumnFilter, options: Options): string {
  if (!condition) return search;
  if (options.column.filterFn)
    return typeof condition.$eq === 'string' ? condition.$eq : UNWRITABLE;
  const texts = spellings(condition, options);
  const exact = texts.find(
    (text) => sortedJson(parseFilter(text, options).condition) === sortedJson(condition),
  );
  // One operator is shown even if its operand is in another form, such as a `Date`.
  const [name, ...others] = Object.keys(condition);
  const symbol =
    others.length === 0 && Object.keys(OPERATORS).find((one) => OPERATORS[one] === name);
  return exact ?? (symbol ? symbol + spellOperand(condition[name!], options) : UNWRITABLE);
}
