import { PERIOD_LENGTHS, type PeriodUnit } from '@rowpipe/common';
import { sql } from 'kysely';
import type { Amount, Catalog, Field, GroupKey, Sql, StoredColumn, Summing } from '../engine';
import { castTo } from './casts';
import { withColumnCollation } from './shard-text';

const DATE = { type: 'date', name: 'date', cast: 'date', isBuiltIn: true, isOrdered: true };

/** The types that `min` and `max` accept. */
const HAS_EXTREMES =
  /^(int\d|float\d|numeric|money|text|varchar|bpchar|date|time(stamp(tz)?)?|interval)$/;

function amountOf(ref: Sql, { name, isBuiltIn }: StoredColumn): Amount | undefined {
  switch (isBuiltIn && name) {
    case 'int2':
    case 'int4':
    case 'int8':
    case 'numeric':
      return { value: ref, kind: 'decimal' };
    case 'float4':
    case 'float8':
      // The shortest text of a float is the decimal that the user sees. A cast would cut its digits.
      return { value: sql`numeric_in(${sql.raw(name!)}out(${ref}), 0, -1)`, kind: 'float' };
    case 'money':
      return { value: castTo(ref, 'numeric'), kind: 'decimal' };
    case 'interval':
      return { value: castTo(sql`extract(epoch from ${ref})`, 'numeric'), kind: 'seconds' };
    default:
      return undefined;
  }
}

/** The day of a date or a timestamp. A moment is read in the zone of this process, as in a condition. */
function dayOf(ref: Sql, { name }: StoredColumn, catalog: Catalog): Sql | undefined {
  if (name === 'date') return ref;
  if (name === 'timestamp') return castTo(ref, 'date');
  if (name !== 'timestamptz') return undefined;
  const zone = sql`cast(${new Intl.DateTimeFormat().resolvedOptions().timeZone} as text)`;
  return castTo(sql`timezone(${withColumnCollation(zone, catalog)}, ${ref})`, 'date');
}

function withoutBlanks(value: Sql, field: Field, column: StoredColumn): Sql {
  if (field.isText) return sql`case when ${value} <> '' then ${value} end`;
  if (column.item) return sql`case when cardinality(${value}) > 0 then ${value} end`;
  if (!field.items && !column.name?.startsWith('json')) return value;
  return sql`case when cast(${value} as text) not in ('', '[]', '""', 'null') then ${value} end`;
}

function groupKeyOf(
  field: Field,
  column: StoredColumn,
  unit: PeriodUnit | undefined,
  catalog: Catalog,
): GroupKey {
  const { ref } = field;
  const day = unit && dayOf(ref, column, catalog);
  if (day) {
    const merge = (key: Sql): Sql =>
      unit === 'day'
        ? key
        : castTo(sql`date_trunc(${sql.lit(unit)}, ${castTo(key, 'timestamp')})`, 'date');
    return { value: day, merge, column: { ...column, ...DATE } };
  }
  // A row holds a `Date`, which has no microseconds.
  if (column.name === 'timestamptz')
    return { value: ref, merge: (key) => sql`date_trunc('milliseconds', ${key})`, column };

  const merge = (key: Sql): Sql => withoutBlanks(key, field, column);
  if (!unit || !field.isText) return { value: ref, merge, column };
  const period = sql`left(${ref}, ${sql.lit(PERIOD_LENGTHS[unit])})`;
  const value = sql`case when ${ref} ~ '^[0-9]{4}-[0-9]{2}-[0-9]{2}' then ${period} else ${ref} end`;
  return { value, merge, column };
}

export const summing: Summing = {
  amountOf,
  groupKeyOf,
  withoutBlanks,
  hasExtremes: ({ name, isBuiltIn, labels }) =>
    Boolean(labels ?? (isBuiltIn && HAS_EXTREMES.test(name!))),
  sumTerms: (amount) => [amount],
  sum: ([sums]) => sql`coalesce(sum(${sums}), 0)`,
  digits: (number) => castTo(number, 'text'),
  list: (value, order, test) =>
    castTo(sql`json_agg(${value} order by ${order}) filter (where ${test})`, 'text'),
};
