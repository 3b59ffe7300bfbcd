import { PERIOD_LENGTHS, type PeriodUnit } from '@rowpipe/common';
import { sql } from 'kysely';
import type { Amount, Field, GroupKey, Sql, StoredColumn, Summing } from '../engine';
import { exactly, kindOf } from './fields';

/** SQLite would add text up as 0, and count it. */
function amountOf(ref: Sql, { type }: StoredColumn, declaredType?: string): Amount | undefined {
  if (kindOf(type, declaredType) !== 'number') return undefined;
  // Every number is below every text.
  return { value: sql`case when ${ref} < '' then ${ref} end`, kind: 'decimal' };
}

/** Any column can hold empty text, as one that was imported from CSV does. */
const withoutBlanks = (value: Sql, { items }: Field): Sql =>
  items ? sql`nullif(nullif(${value}, ''), '[]')` : sql`nullif(${value}, '')`;

function groupKeyOf(field: Field, column: StoredColumn, unit: PeriodUnit | undefined): GroupKey {
  const { ref } = field;
  const merge = (key: Sql): Sql => withoutBlanks(key, field);
  if (!unit || !field.isText) return { value: ref, merge, column };
  const period = sql`substr(${ref}, 1, ${sql.lit(PERIOD_LENGTHS[unit])})`;
  const isDate = sql`${ref} glob '[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]*'`;
  return { value: sql`case when ${isDate} then ${period} else ${ref} end`, merge, column };
}

/**
 * SQLite adds floats with no drift, but 0.1 and 0.2 still make 0.30000000000000004. That error is below the
 * fifteenth digit of the sum of the values' sizes, so rounding there returns the decimal sum.
 */
function sum([sums, sizes]: readonly Sql[]): Sql {
  const exponent = sql`cast(substr(printf('%.14e', total(${sizes})), 18) as integer)`;
  const isRounded = sql`typeof(sum(${sums})) = 'real' and ${exponent} between -16 and 14`;
  return sql`case when ${isRounded} then round(sum(${sums}), 14 - ${exponent}) else coalesce(sum(${sums}), 0) end`;
}

export const summing: Summing = {
  amountOf,
  groupKeyOf,
  withoutBlanks,
  hasExtremes: () => true,
  sumTerms: (amount) => [amount, sql`abs(${amount} * 1.0)`],
  sum,
  digits: exactly,
  list: (value, order, test) =>
    sql`json_group_array(${value} order by ${order}) filter (where ${test})`,
};
