import {
  isDate,
  isRegExp,
  literalOf,
  operatorsOf,
  queryError,
  quote,
  type Fields,
} from '@rowpipe/common';
import { sql } from 'kysely';
import type { Engine, Sql } from '../engines/engine';
import { opaqueColumn, type Table, type TableField } from '../table';
import { literalPattern } from '../text/pattern';
import { allOf, anyOf, FALSE, not, TRUE } from './logic';

const RANGES: Readonly<Record<string, string>> = { $gt: '>', $gte: '>=', $lt: '<', $lte: '<=' };

/** A list passes if one of its items does. */
export function onValue(engine: Engine, field: TableField, test: (it: TableField) => Sql): Sql {
  if (field.kind === 'other') throw opaqueColumn(field);
  if (field.kind !== 'list') return test(field);
  const column = { ...field.column, type: 'text' };
  const item = { ...field, ...engine.field(sql`items.value`, column) };
  return sql`exists (select 1 from ${engine.items(field.ref)} where ${test(item)})`;
}

function matches(engine: Engine, field: TableField, pattern: unknown, options?: unknown): Sql {
  const literal = literalOf(pattern, options);
  if (!literal)
    throw queryError(
      `In SQL, $regex takes plain text with special characters escaped, and ^ or $ around it, not ${quote(pattern)}.`,
    );
  return onValue(engine, field, ({ kind, text }) =>
    kind === 'text' ? engine.matches(text, literalPattern(literal)) : FALSE,
  );
}

/** As in memory, a value equals only one of its own kind: `'5'` is not `5`. */
function isAmong(engine: Engine, field: TableField, values: readonly unknown[]): Sql {
  if (field.kind === 'list' && values.some(Array.isArray))
    throw queryError(`In SQL, ${quote(field.name)} cannot be compared with a whole list.`);
  const plain = values.filter((value) => value != null);
  const equalsOne = ({ ref, operand }: TableField): Sql => {
    const operands = plain.flatMap((value) => operand(value) ?? []);
    return operands.length > 0 ? sql`${ref} in (${sql.join(operands)})` : FALSE;
  };
  return anyOf([
    plain.length > 0 ? onValue(engine, field, equalsOne) : FALSE,
    plain.length < values.length ? sql`${field.ref} is null` : FALSE,
  ]);
}

function isInRange(engine: Engine, field: TableField, operator: string, limit: unknown): Sql {
  if (limit === null) return operator.endsWith('e') ? sql`${field.ref} is null` : FALSE;
  const sign = sql.raw(RANGES[operator]!);
  return onValue(engine, field, ({ kind, ref, text, isText, operand }) => {
    const bound = isText ? undefined : operand(limit);
    if (bound) return sql`${ref} ${sign} ${bound}`;
    if (kind !== 'text' || typeof limit !== 'string') return FALSE;
    // Beside a column of dates, SQLite would take `'2025'` for a number.
    const side = Number.isNaN(Number(limit)) ? text : sql`cast(${text} as text)`;
    return sql`${engine.binary(side)} ${sign} ${limit}`;
  });
}

function compileOperator(engine: Engine, field: TableField, operator: string, all: Fields): Sql {
  const operand = all[operator];
  if (field.kind === 'text' && [operand].flat().some(isDate))
    throw queryError(`${quote(field.name)} holds text. Compare it with ISO text, not a Date.`);
  const isIn = (values: unknown[]): Sql =>
    anyOf([
      isAmong(
        engine,
        field,
        values.filter((value) => !isRegExp(value)),
      ),
      ...values.filter(isRegExp).map((pattern) => matches(engine, field, pattern)),
    ]);

  switch (operator) {
    case '$eq':
      return isAmong(engine, field, [operand]);
    case '$ne':
      return not(isAmong(engine, field, [operand]));
    case '$in':
      return isIn(operand as unknown[]);
    case '$nin':
      return not(isIn(operand as unknown[]));
    case '$exists':
      // A row has every column, if only as null.
      return operand ? TRUE : FALSE;
    case '$regex':
      return matches(engine, field, operand, all.$options);
    case '$options':
      return TRUE;
    case '$not':
      return not(compileCondition(engine, field, operand));
    default:
      if (operator in RANGES) return isInRange(engine, field, operator, operand);
      throw queryError(`${operator} cannot run in SQL.`);
  }
}

function compileCondition(engine: Engine, field: TableField, condition: unknown): Sql {
  const operators = operatorsOf(condition);
  return allOf(Object.keys(operators).map((key) => compileOperator(engine, field, key, operators)));
}

/** A condition that `filter` has accepted, as SQL. */
export function compileWhere(table: Table, where: object = {}): Sql {
  return allOf(
    Object.entries(where).map(([key, condition]) => {
      if (!key.startsWith('$')) return compileCondition(table.engine, table.field(key), condition);
      const parts = (condition as object[]).map((part) => compileWhere(table, part));
      return key === '$and' ? allOf(parts) : key === '$or' ? anyOf(parts) : not(anyOf(parts));
    }),
  );
}
