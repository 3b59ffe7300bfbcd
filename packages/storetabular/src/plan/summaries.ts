import {
  columnKey,
  hasKey,
  type Column,
  type ColumnValues,
  type DisplayOptions,
  type SortKey,
} from '@rowpipe/common';
import {
  compileLevel,
  compileReducer,
  valuesByProperty,
  type Level,
  type Reducer,
} from 'grouptabular/internal';
import { withIdAggregateMoved } from './id-aggregate';
import { compileOrder, type Order } from './order';

/** One column's aggregate, compiled. */
export interface Aggregate {
  property: string;
  /** A built-in name, or the user's function. */
  kind: unknown;
  column: ColumnValues;
  /** Computes it from all the values at once. */
  reduce: Reducer;
}

export interface Grouping {
  levels: readonly Level[];
  aggregates: readonly Aggregate[];
  /** The order of group rows. Without one, groups come in the order of their first rows. */
  order: Order | undefined;
}

const aggregatesOf = (columns: readonly Column[]): Record<string, unknown> =>
  Object.fromEntries(
    columns
      .filter((column) => column.aggregate && columnKey(column) !== undefined)
      .map((column) => [columnKey(column), column.aggregate]),
  );

function compileAggregates(
  caller: string,
  aggregates: Record<string, unknown>,
  columns: readonly Column[],
  display: DisplayOptions,
): Aggregate[] {
  const valuesOf = valuesByProperty(caller, { ...display, columns });
  return Object.entries(aggregates).map(([property, kind]) => {
    const column = valuesOf(property);
    return { property, kind, column, reduce: compileReducer(caller, property, kind, column) };
  });
}

/** Returns nothing if no column has an aggregate. */
export function compileTotals(
  columns: readonly Column[],
  display: DisplayOptions,
): readonly Aggregate[] | undefined {
  const aggregates = compileAggregates('totals', aggregatesOf(columns), columns, display);
  return aggregates.length > 0 ? aggregates : undefined;
}

/** A group row holds finished values under each key, so only the column's type applies to it. */
function groupColumn(property: string, columns: readonly Column[]): Column {
  const { type, format, options, aggregate } =
    columns.find((column) => hasKey(column, property)) ?? {};
  const isCount = aggregate === 'count' || aggregate === 'uniqueCount';
  const meaning = { type, format, options: Array.isArray(options) ? options : undefined };
  return { property, cell: { resolved: false }, ...(!isCount && meaning) };
}

/** Returns nothing if the rows are not grouped. Sorted by a column with an aggregate, groups follow that. */
export function compileGrouping(
  by: readonly string[],
  givenSort: readonly SortKey[],
  givenColumns: readonly Column[],
  display: DisplayOptions,
  idField: string,
): Grouping | undefined {
  if (by.length === 0) return undefined;
  const { columns, aggregates, sort } = withIdAggregateMoved(
    { columns: givenColumns, aggregates: aggregatesOf(givenColumns), sort: givenSort },
    idField,
  );
  const valuesOf = valuesByProperty('group', { ...display, columns });
  const isSummed = ({ property }: SortKey): boolean => Object.hasOwn(aggregates, property);
  const keys = sort.filter((key) => isSummed(key) || by.includes(key.property));
  const sorted = keys.map(({ property }) => groupColumn(property, columns));

  return {
    levels: by.map((property, depth) => compileLevel(property, depth, valuesOf)),
    aggregates: compileAggregates('group', aggregates, columns, display),
    order: keys.some(isSummed) ? compileOrder(keys, sorted, display) : undefined,
  };
}
