import {
  durationOf,
  MAX_UNIQUE_VALUES,
  queryError,
  quote,
  tooManyValues,
  type AggregateName,
  type Fields,
} from '@rowpipe/common';
import { sql } from 'kysely';
import type { Amount, Sql } from '../engines/engine';
import { readJson, readNumber } from '../engines/values';
import { keyOf, type TextOrder } from '../query/order';
import type { Table, TableField } from '../table';
import { divideSum } from './decimals';
import type { SummaryBuilder } from './summary-builder';

export interface AggregateContext {
  table: Table;
  field: TableField;
  builder: SummaryBuilder;
  textOrder: TextOrder;
}

/** One result of a group. */
export interface Output {
  read(record: Fields): unknown;
  /** What groups are sorted by. A list has no order. */
  sortValue?(): Sql;
}

/** `min` and `max` do not know a sort function, and not every type has them. */
function hasOwnExtremes({ table, field, textOrder }: Omit<AggregateContext, 'builder'>): boolean {
  const hasSortFunction = field.isText && textOrder.sortFunction !== undefined;
  return !hasSortFunction && table.engine.summing.hasExtremes(field.column);
}

export function needsWindows(
  name: AggregateName,
  context: Omit<AggregateContext, 'builder'>,
): boolean {
  if (name === 'min' || name === 'max' || name === 'extent') return !hasOwnExtremes(context);
  return name !== 'sum' && name !== 'mean' && name !== 'count';
}

const valueOf = ({ table, field }: AggregateContext): Sql =>
  table.engine.summing.withoutBlanks(field.ref, field, field.column);

/** A result that is one of the column's values. */
export function cellOutput(result: Sql, context: AggregateContext): Output {
  const { table, builder, textOrder } = context;
  const field = table.fieldAt(result, context.field);
  const read = builder.output.select(field.selected);
  return {
    read: (record) => (read(record) === null ? null : field.read(read(record))),
    sortValue: () => keyOf(table, field, false, textOrder).value,
  };
}

export function countOutput(count: Sql, builder: SummaryBuilder): Output {
  const read = builder.output.select(count);
  return { read: (record) => Number(read(record)), sortValue: () => count };
}

function amountOf(name: AggregateName, { table, field }: AggregateContext): Amount {
  const amount = table.engine.summing.amountOf(field.ref, field.column, field.declaredType);
  if (amount) return amount;
  throw queryError(
    `${quote(field.name)} is of the type ${field.column.type}, so the database cannot compute its ${name}.`,
  );
}

function toCell(number: unknown, { kind }: Amount): unknown {
  if (kind === 'seconds') return durationOf(Number(number));
  return kind === 'float' ? Number(number) : readNumber(number);
}

function sumOf(amount: Amount, { table, builder }: AggregateContext): Sql {
  const { summing } = table.engine;
  return builder.sums(summing.sumTerms(amount.value), summing.sum);
}

function sum(context: AggregateContext): Output {
  const amount = amountOf('sum', context);
  const total = sumOf(amount, context);
  const read = context.builder.output.select(context.table.engine.summing.digits(total));
  return { read: (record) => toCell(read(record), amount), sortValue: () => total };
}

function mean(context: AggregateContext): Output {
  const { builder, table } = context;
  const amount = amountOf('mean', context);
  const total = sumOf(amount, context);
  const count = builder.count(amount.value);
  const readTotal = builder.output.select(table.engine.summing.digits(total));
  const readCount = builder.output.select(count);
  return {
    read(record) {
      const size = Number(readCount(record));
      return size === 0 ? null : toCell(divideSum([readTotal(record)], size), amount);
    },
    sortValue: () => sql`${total} * 1.0 / nullif(${count}, 0)`,
  };
}

function median(context: AggregateContext): Output {
  const { builder, table } = context;
  const amount = amountOf('median', context);
  const value = builder.inner.add(amount.value);
  const position = builder.window(sql`row_number()`, { order: [sql`${amount.value} nulls last`] });
  const count = builder.window(sql`count(${amount.value})`, {});
  const middles = [sql`(${count} + 1) / 2`, sql`${count} / 2 + 1`].map((middle) =>
    builder.groups.add(sql`min(case when ${position} = ${middle} then ${value} end)`),
  );
  const readers = middles.map((middle) =>
    builder.output.select(table.engine.summing.digits(middle)),
  );
  return {
    read(record) {
      const numbers = readers.map((read) => read(record));
      return numbers[0] === null ? null : toCell(divideSum(numbers, 2), amount);
    },
    sortValue: () => sql`${middles[0]} / 2.0 + ${middles[1]} / 2.0`,
  };
}

function extreme(name: 'min' | 'max', context: AggregateContext): Output {
  const { table, field, builder, textOrder } = context;
  const value = valueOf(context);
  const key = keyOf(table, field, false, textOrder);
  if (hasOwnExtremes(context))
    return cellOutput(builder.extreme(name, key.collate(value)), context);
  const direction = sql.raw(name === 'min' ? 'asc' : 'desc');
  const order = [sql`${value} is null`, sql`${key.value} ${direction}`];
  return cellOutput(builder.firstValue(value, order), context);
}

function extent(context: AggregateContext): Output {
  const min = extreme('min', context);
  const max = extreme('max', context);
  return {
    read: (record) => (min.read(record) === null ? null : [min.read(record), max.read(record)]),
  };
}

/** The first or the last value, in the order of the ids. */
function endValue(direction: 'asc' | 'desc', context: AggregateContext): Output {
  const value = valueOf(context);
  const order = [sql`${value} is null`, sql`${context.table.id.ref} ${sql.raw(direction)}`];
  return cellOutput(context.builder.firstValue(value, order), context);
}

/** Values are the same if they would be in one group, as the moments of a day are in a `date` column. */
function identityOf({ table, field }: AggregateContext): Sql {
  const unit = field.declaredType === 'date' ? 'day' : undefined;
  const key = table.engine.summing.groupKeyOf(field, field.column, unit, table.catalog);
  return key.merge(key.value);
}

function uniqueCountOf(context: AggregateContext): Sql {
  const { builder } = context;
  return builder.groups.add(sql`count(distinct ${builder.inner.add(identityOf(context))})`);
}

function unique(context: AggregateContext): Output {
  const { table, field, builder } = context;
  const value = valueOf(context);
  const item = builder.inner.add(value);
  const id = builder.inner.add(table.id.ref);
  const repeat = builder.window(sql`row_number()`, {
    also: [identityOf(context)],
    order: [table.id.ref],
  });
  const isListed = sql`${repeat} = 1 and ${item} is not null`;
  const { summing } = table.engine;
  const { selected } = table.fieldAt(item, field);
  // A number in JSON would be rounded when it is parsed.
  const isLong = field.column.name === 'int8' || field.column.name === 'numeric';
  const list = builder.groups.add(
    summing.list(isLong ? summing.digits(selected) : selected, id, isListed),
  );
  const isShort = sql`${uniqueCountOf(context)} <= ${sql.lit(MAX_UNIQUE_VALUES)}`;
  const read = builder.output.select(sql`case when ${isShort} then coalesce(${list}, '[]') end`);
  // The driver would make a `Date` of a moment, but not inside JSON.
  const readItem = (json: unknown): unknown =>
    field.column.name === 'timestamptz' ? new Date(json as string) : field.read(json);
  return {
    read(record) {
      if (read(record) === null) throw tooManyValues(field.name);
      return (readJson(read(record)) as unknown[]).map(readItem);
    },
  };
}

export const AGGREGATES: Readonly<Record<AggregateName, (context: AggregateContext) => Output>> = {
  sum,
  mean,
  median,
  min: (context) => extreme('min', context),
  max: (context) => extreme('max', context),
  extent,
  count: (context) => countOutput(context.builder.count(valueOf(context)), context.builder),
  unique,
  uniqueCount: (context) => countOutput(uniqueCountOf(context), context.builder),
  first: (context) => endValue('asc', context),
  last: (context) => endValue('desc', context),
};
