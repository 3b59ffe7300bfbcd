import {
  hasOperators,
  isDate,
  isObject,
  isRegExp,
  literalOf,
  operatorsOf,
  queryError,
  quote,
  type Fields,
} from '@rowpipe/common';
import { sql } from 'kysely';
import type { Comparison, Field, Sql } from '../engines/engine';
import { shortText } from '../engines/values';
import { opaqueColumn, type Table, type TableField } from '../table';
import { allOf, anyOf, FALSE, isNull, TRUE } from './logic';
import { containsLiteral, onItems } from './text-tests';

const RANGES: Readonly<Record<string, Comparison>> = { $gt: '>', $gte: '>=', $lt: '<', $lte: '<=' };

/** A value of a condition. Only the database can tell whether some are of their column's type. */
export interface Operand {
  parameter: Sql;
  refusal(): Error;
}

export interface WhereContext {
  table: Table;
  fold?: string;
  /** Is told of each operand. */
  onOperand?(operand: Operand): void;
}

interface FieldContext extends WhereContext {
  column: TableField;
}

/** Converts a value to the field's type. One that has no such form is an error, and never just unequal. */
function operandOf(field: Field, value: unknown, { column, onOperand }: FieldContext): Sql {
  const { type } = column.column.item ?? column.column;
  const refusal = (): Error =>
    queryError(
      isDate(value) && !Number.isNaN(Number(value))
        ? `${quote(column.name)} is of the type ${type}. Compare it with ISO text, not a Date.`
        : `${quote(column.name)} is of the type ${type}, and cannot be compared with ${shortText(value)}.`,
    );
  const parameter = field.operand(value);
  if (!parameter) throw refusal();
  onOperand?.({ parameter, refusal });
  return parameter;
}

function matches(pattern: unknown, options: unknown, { table, fold, column }: FieldContext): Sql {
  const literal = literalOf(pattern, options);
  if (!literal)
    throw queryError(
      `In SQL, $regex takes plain text with special characters escaped, and ^ or $ around it, not ${quote(pattern)}.`,
    );
  return containsLiteral(column, literal, { engine: table.engine, fold });
}

/** Whether a cell is a blank other than null. */
function isEmpty({ column, table }: FieldContext): Sql {
  if (column.isText) return sql`${column.ref} = ''`;
  const filled = table.engine.summing.withoutBlanks(column.ref, column, column.column);
  return filled === column.ref ? FALSE : sql`${filled} is null`;
}

function isAmong(values: readonly unknown[], context: FieldContext): Sql {
  const { column } = context;
  if (column.items && values.some(Array.isArray))
    throw queryError(`In SQL, ${quote(column.name)} cannot be compared with a whole list.`);
  // `[null, '']` asks for the blanks of any type, including one that cannot hold empty text.
  const asksForBlanks = values.includes(null) && values.includes('');
  const plain = values.filter((value) => value != null && !(asksForBlanks && value === ''));

  function equalsOne(field: Field): Sql {
    const special = plain.map((value) => field.compare?.('=', value));
    const operands = plain.flatMap((value, at) =>
      special[at] ? [] : operandOf(field, value, context),
    );
    const listed = operands.length > 0 ? sql`${field.ref} in (${sql.join(operands)})` : FALSE;
    return anyOf([listed, ...special.filter((test) => test !== undefined)]);
  }
  return anyOf([
    onItems(column, equalsOne),
    plain.length < values.length ? isNull(column, column.ref) : FALSE,
    asksForBlanks ? isEmpty(context) : FALSE,
  ]);
}

function isInRange(sign: Comparison, limit: unknown, context: FieldContext): Sql {
  const { column, table } = context;
  if (limit === null) return sign.endsWith('=') ? isNull(column, column.ref) : FALSE;
  return onItems(column, (field) => {
    const special = field.compare?.(sign, limit);
    if (special) return special;
    const operand = operandOf(field, limit, context);
    if (!field.isText) return sql`${field.ref} ${sql.raw(sign)} ${operand}`;
    // Beside a column of dates, SQLite would take `'2025'` for a number.
    const text = Number.isNaN(Number(limit)) ? field.text! : sql`cast(${field.text} as text)`;
    return table.engine.compareText(text, sign, operand);
  });
}

function compileOperator(operator: string, all: Fields, context: FieldContext): Sql {
  const { not } = context.table.engine;
  const operand = all[operator];
  const isBlankTest = operand === null || operator === '$exists' || operator === '$not';
  if (context.column.isOpaque && !isBlankTest) throw opaqueColumn(context.column);
  const isIn = (values: unknown[]): Sql =>
    anyOf([
      isAmong(
        values.filter((value) => !isRegExp(value)),
        context,
      ),
      ...values.filter(isRegExp).map((pattern) => matches(pattern, undefined, context)),
    ]);

  switch (operator) {
    case '$eq':
      return isAmong([operand], context);
    case '$ne':
      return not(isAmong([operand], context));
    case '$in':
      return isIn(operand as unknown[]);
    case '$nin':
      return not(isIn(operand as unknown[]));
    case '$exists':
      // A row has every column, if only as null.
      return operand ? TRUE : FALSE;
    case '$regex':
      return matches(operand, all.$options, context);
    case '$options':
      return TRUE;
    case '$not':
      return not(compileCondition(operand, context));
    default:
      if (operator in RANGES) return isInRange(RANGES[operator]!, operand, context);
      throw queryError(`${operator} cannot run in SQL.`);
  }
}

function compileCondition(condition: unknown, context: FieldContext): Sql {
  const operators = operatorsOf(condition);
  return allOf(Object.keys(operators).map((key) => compileOperator(key, operators, context)));
}

/** A condition that `filter` has accepted, as SQL. */
export function compileWhere(where: object | undefined, context: WhereContext): Sql {
  return allOf(
    Object.entries(where ?? {}).map(([key, condition]) => {
      if (!key.startsWith('$'))
        return compileCondition(condition, { ...context, column: context.table.field(key) });
      const parts = (condition as object[]).map((part) => compileWhere(part, context));
      if (key === '$and') return allOf(parts);
      return key === '$or' ? anyOf(parts) : context.table.engine.not(anyOf(parts));
    }),
  );
}

/** The same for a scope. A fault in that is the server's own, so it is no `QueryError`, which a client would be shown. */
export function compileScope(
  caller: string,
  where: object | undefined,
  context: WhereContext,
): Sql {
  const blame = (error: Error): Error =>
    error.name === 'QueryError' ? new Error(`${caller}: Invalid where. ${error.message}`) : error;
  const onOperand = ({ parameter, refusal }: Operand): void =>
    context.onOperand?.({ parameter, refusal: () => blame(refusal()) });
  try {
    return compileWhere(where, { ...context, onOperand });
  } catch (error) {
    throw blame(error as Error);
  }
}

/** The values that a condition such as `{ tenant: 7 }` leaves no choice about. */
export const fixedValues = (where: object = {}): [string, unknown][] =>
  Object.entries(where).flatMap(([key, condition]): [string, unknown][] => {
    if (key === '$and') return (condition as object[]).flatMap(fixedValues);
    const value = hasOperators(condition) ? condition.$eq : condition;
    return key.startsWith('$') || value === undefined || isObject(value) ? [] : [[key, value]];
  });
