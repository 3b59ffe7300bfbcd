import { isEqual } from '../cells/is-equal';
import { isOpaque, valueKey } from '../cells/value-key';
import { isBlank, isDate, isObject } from '../cells/values';
import { isGroupRow } from '../tree/group-row';
import type { Column } from '../types/columns';
import type { ColumnType, Parsed, Problem } from '../types/values';
import { choiceFor } from './choices';
import { isUtcMidnight } from './date';
import { instantOf, isMoment } from './datetime';
import { contextOf, formatValue, parseValue, type ValueOptions } from './typed-values';
import { invalid, valid } from './value-type';

/**
 * Whether a user may change a column's cell in a row.
 *
 * @example isEditable({ column: { property: 'price', editable: (row) => !row.sold } })(row)
 */
export function isEditable<Row>({ column }: { column: Column<Row> }): (row: Row) => boolean {
  const { property, editable = true, serverOwned } = column;
  const isField = typeof property === 'string' || typeof property === 'number';
  return (row) =>
    isField &&
    !serverOwned &&
    !isGroupRow(row) &&
    Boolean(typeof editable === 'function' ? editable(row) : editable);
}

export const isEmpty = (value: unknown): boolean =>
  isBlank(typeof value === 'string' ? value.trim() : value) ||
  (Array.isArray(value) && value.length === 0);

/**
 * What is wrong with a value under a column's `required`, `options` and `validate`, if anything is.
 *
 * @example validateValue({ column: { required: true } })('', row) // { severity: 'error', message: 'A value is required.' }
 */
export function validateValue<Row>(
  options: ValueOptions<Row>,
): (value: unknown, row: Row) => Problem | undefined {
  const { column, type, messages } = contextOf('validateValue', options);
  const error = (message: string): Problem => ({ severity: 'error', message });

  return (value, row) => {
    if (isEmpty(value)) return column.required ? error(messages.required) : undefined;
    if (type.endsWith('select') && !column.freeText) {
      const stray = [value].flat().find((item) => !choiceFor(item, column, row));
      if (stray !== undefined) return error(messages.option(String(stray)));
    }
    const verdict = column.validate?.(value, row);
    if (isObject(verdict))
      return { severity: verdict.severity ?? 'error', message: verdict.message };
    return verdict === false
      ? error(messages.invalid)
      : typeof verdict === 'string' && verdict
        ? error(verdict)
        : undefined;
  };
}

/** `validateValue` as a gate: only an error refuses the value. */
export function checked<Row>(options: ValueOptions<Row>): (value: unknown, row: Row) => Parsed {
  const validate = validateValue(options);
  return (value, row) => {
    const problem = validate(value, row);
    return problem?.severity === 'error' ? invalid(problem.message) : valid(value);
  };
}

/** The value that says what kind a cell is: its own, or for an empty cell the column's `sample`. */
const modelOf = <Row>({ sample }: Column<Row>, value: unknown): unknown =>
  isBlank(value) || (Array.isArray(value) && Array.isArray(sample) && value.length === 0)
    ? (sample ?? value)
    : value;

/** A cell that held a `Date`, a moment in ISO text, a bigint or a list of numbers gets the same kind back. */
export function sameKind<Row>(
  { column, timeZone: zone }: ValueOptions<Row>,
  held: unknown,
  value: unknown,
): unknown {
  const previous = modelOf(column, held);
  if (Array.isArray(previous) && Array.isArray(value))
    return !column.options && previous.length > 0 && previous.every(Number.isFinite)
      ? value.map((item) => (String(Number(item)) === item ? Number(item) : item))
      : value;
  if (typeof previous === 'bigint' && Number.isInteger(value)) return BigInt(value as number);
  if (typeof value !== 'string') return value;
  const type = typeOf(column, previous);
  const isText = typeof previous === 'string';
  if (!isMoment(previous) || !(type === 'datetime' || (type === 'date' && !isText))) return value;

  const isUtcDay = type === 'date' && isUtcMidnight(Number(previous));
  const instant = instantOf(value, isUtcDay ? 'UTC' : (column.format?.timeZone ?? zone))!;
  if (typeof previous === 'number') return instant;
  return isDate(previous) ? new Date(instant) : new Date(instant).toISOString();
}

/**
 * What a cell becomes when a user enters text in it: parsed, validated, and as it was if the text is.
 */
export function readCell<Row>(
  options: ValueOptions<Row>,
): (text: string, previous: unknown, row: Row) => Parsed {
  const { column } = options;
  const { messages } = contextOf('parseValue', options);
  const spell = spellCell(options);
  const check = checked(options);
  const parsers = new Map<unknown, ReturnType<typeof parseValue<Row>>>();

  return (text, previous, row) => {
    if (text === spell(previous, row)) return valid(previous);
    // Nothing says how text would become such an object again.
    if (!column.type && text !== '' && [previous].flat().some(isOpaque))
      return invalid(messages.readOnly);
    const type = typeOf(column, previous);
    if (!parsers.has(type))
      parsers.set(type, parseValue({ ...options, column: columnFor(column, previous) }));
    const parsed = parsers.get(type)!(text, row);
    return parsed.$type === 'Valid'
      ? check(sameKind(options, previous, parsed.value), row)
      : parsed;
  };
}

/** A column's type, or with none that of the value, so that an edit does not turn it into text. */
export function typeOf<Row>(column: Column<Row>, given: unknown): ColumnType {
  if (column.type) return column.type;
  const value = modelOf(column, given);
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  return isDate(value) ? 'datetime' : Array.isArray(value) ? 'multiselect' : 'text';
}

/** The column as it is for one value. A list with no type has no options to be held to. */
export const columnFor = <Row>(column: Column<Row>, value: unknown): Column<Row> =>
  column.type ? column : { freeText: true, ...column, type: typeOf(column, value) };

/** A cell's text for editing and copying, which `readCell` reads back. */
export function spellCell<Row>(options: ValueOptions<Row>): (value: unknown, row: Row) => string {
  const spellers = new Map<unknown, ReturnType<typeof formatValue<Row>>>();
  return (value, rowData) => {
    const type = typeOf(options.column, value);
    if (type === 'text' && typeof value === 'string') return value;
    if (!spellers.has(type))
      spellers.set(
        type,
        formatValue({ ...options, column: { ...options.column, type }, editing: true }),
      );
    return spellers.get(type)!(value, { rowData });
  };
}

/** Whether two values are the same to a user. All empty ones are, but for text of spaces. */
export function isSameValue(a: unknown, b: unknown): boolean {
  const isNothing = (value: unknown): boolean =>
    isBlank(value) || (Array.isArray(value) && value.length === 0);
  if (a === b || (isNothing(a) && isNothing(b))) return true;
  try {
    return valueKey(a) === valueKey(b);
  } catch {
    // An object that refers to itself has no JSON.
    return isEqual(a, b);
  }
}
