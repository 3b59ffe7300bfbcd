import {
  COUNT_KEY,
  isComputed,
  PERIOD_LENGTHS,
  periodUnitOf,
  type Column,
  type Fields,
  type PeriodUnit,
  type Summary,
  type SummaryGroup,
  type SummaryQuery,
} from '@rowpipe/common';
import { summarizeRows } from 'grouptabular/internal';
import { sql } from 'kysely';
import type { GroupKey, Sql } from '../engines/engine';
import type { TextOrder } from '../query/order';
import { unionOf, whereOf, type MatchingRows } from '../query/rows';
import { computedColumn, opaqueColumn, type Table, type TableField } from '../table';
import { AGGREGATES, cellOutput, countOutput, needsWindows, type Output } from './aggregates';
import { SummaryBuilder } from './summary-builder';

export interface SummaryOptions {
  columnOf(property: string): Column | undefined;
  textOrder: TextOrder;
}

interface Level {
  field: TableField;
  unit: PeriodUnit | undefined;
  key: GroupKey;
}

function fieldOf(property: string, table: Table, { columnOf }: SummaryOptions): TableField {
  if (isComputed(columnOf(property) ?? {})) throw computedColumn(property);
  const field = table.field(property);
  if (field.isOpaque) throw opaqueColumn(field);
  return field;
}

function levelOf(property: string, table: Table, options: SummaryOptions): Level {
  const field = fieldOf(property, table, options);
  const unit = periodUnitOf(options.columnOf(property) ?? {});
  const key = table.engine.summing.groupKeyOf(field, field.column, unit, table.catalog);
  return { field, unit, key };
}

/** Cuts the first day of a month or a year down to the period's name. */
const toPeriod = (value: unknown, unit: PeriodUnit | undefined): unknown =>
  unit && typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value)
    ? value.slice(0, PERIOD_LENGTHS[unit])
    : value;

const groupClause = (keys: readonly Sql[]): Sql =>
  keys.length > 0 ? sql`group by ${sql.join(keys)}` : sql``;

interface CompiledSummary {
  /** One row for each group. */
  groups: Sql;
  columns: readonly Sql[];
  order: readonly Sql[];
  toGroup(record: Fields): SummaryGroup;
}

function compileSummary(
  rows: MatchingRows,
  query: SummaryQuery,
  options: SummaryOptions,
): CompiledSummary {
  const { table } = rows;
  const { textOrder } = options;
  const levels = query.by.map((property) => levelOf(property, table, options));
  const wanted = Object.entries(query.aggregates ?? {}).map(([property, name]) => ({
    name,
    context: { table, textOrder, field: fieldOf(property, table, options) },
  }));
  const hasWindows = wanted.some(({ name, context }) => needsWindows(name, context));
  const builder = new SummaryBuilder(
    hasWindows ? levels.map(({ key }) => key.merge(key.value)) : undefined,
  );

  const keyNames: Sql[] = [];
  const values = levels.map(({ field, unit, key }): Output => {
    const merged = key.merge(builder.inner.add(key.value));
    builder.groupBy.push(merged);
    const keyField = { ...field, column: key.column };
    const name = builder.groups.add(merged);
    keyNames.push(name);
    const output = cellOutput(name, { table, builder, textOrder, field: keyField });
    return {
      read: (record) => toPeriod(output.read(record), unit),
      // A list has no order of its own, but its groups need one.
      sortValue: field.isUnsortable ? () => sql`cast(${name} as text)` : output.sortValue,
    };
  });
  const size = countOutput(builder.size(), builder);
  const results = new Map(
    wanted.map(({ name, context }) => [
      context.field.name,
      AGGREGATES[name]({ ...context, builder }),
    ]),
  );

  function orderBy(property: string, direction: string): Sql {
    const output =
      property === COUNT_KEY
        ? size
        : (values[query.by.indexOf(property)] ?? results.get(property)!);
    return sql`${output.sortValue!()} ${sql.raw(direction)} nulls last`;
  }
  const order = [
    ...(query.sort ?? []).map(({ property, direction }) => orderBy(property, direction)),
    ...query.by.map((property) => orderBy(property, 'asc')),
    // Two texts may be equal to a sort function, and still have to keep their order from page to page.
    ...keyNames,
  ];

  const innerGroups = hasWindows ? [] : levels.map((_, at) => sql.raw(String(at + 1)));
  const inner = (hasWindows ? [table.from] : rows.parts).map(
    (part) =>
      sql`select ${sql.join(builder.inner.columns)} from ${part} where ${whereOf(rows)} ${groupClause(innerGroups)}`,
  );
  return {
    groups: sql`(select ${sql.join(builder.groups.columns)} from (${unionOf(inner)}) as parts ${groupClause(builder.groupBy)}) as summary`,
    columns: builder.output.columns,
    order,
    toGroup: (record) => ({
      values: values.map(({ read }) => read(record)),
      count: size.read(record) as number,
      aggregates: Object.fromEntries(
        [...results].map(([property, { read }]) => [property, read(record)]),
      ),
    }),
  };
}

/** Reads one page of groups, and their number, in one statement. */
export async function readSummary(
  rows: MatchingRows,
  query: SummaryQuery,
  options: SummaryOptions,
): Promise<Summary> {
  const { groups, columns, order, toGroup } = compileSummary(rows, query, options);
  const { offset = 0, limit = Number.MAX_SAFE_INTEGER } = query;
  const ordering = order.length > 0 ? sql`order by ${sql.join(order)}` : sql``;
  const records = await rows.execute(
    sql`select ${sql.join(columns)}, count(*) over () as total from ${groups} ${ordering} limit ${limit} offset ${offset}`,
  );
  if (records.length > 0) return { groups: records.map(toGroup), total: Number(records[0]!.total) };

  // There are totals even of no rows.
  if (query.by.length === 0) return summarizeRows([], query, {});
  if (offset === 0 && limit > 0) return { groups: [], total: 0 };
  const [record] = await rows.execute(sql`select count(*) as total from ${groups}`);
  return { groups: [], total: Number(record!.total) };
}
