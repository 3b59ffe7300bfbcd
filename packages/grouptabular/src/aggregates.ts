import {
  assertObject,
  assertOneOf,
  isNumeric,
  optionError,
  pick,
  readNumber,
  setField,
  type AggregateFunction,
  type AggregateName,
  type CellModel,
  type ColumnValues,
  type Fields,
  type PropertyOf,
} from '@rowpipe/common';
import { OF_ANY_VALUES, OF_NUMBERS } from './aggregate-functions';
import type { Table } from './table';

/** How to sum up each property. */
export type Aggregates<Row = unknown> = {
  readonly [Property in PropertyOf<Row>]?: AggregateName | AggregateFunction<Row>;
};

/** How many of each property's values were not numbers, and so were left out of its sum, mean or median. */
type Skipped = Record<string, number>;

export type Reducer = (
  values: unknown[],
  getRows: () => unknown[],
) => { result: unknown; skipped?: number };

/** How a column's values are added up. Plain numbers are added as they are, in a column of durations too. */
export function amountsOf({ type, read }: CellModel): {
  read(value: unknown): unknown;
  /** Turns the sum, mean or median of such amounts into a cell. */
  toCell(amount: number | bigint | null): unknown;
} {
  const { fromAmount } = type;
  return {
    read: fromAmount ? read : readNumber,
    toCell: (amount) => (amount !== null && fromAmount ? fromAmount(amount) : amount),
  };
}

function numberReducer(
  caller: string,
  property: string,
  name: keyof typeof OF_NUMBERS,
  { model }: ColumnValues,
): Reducer {
  const reduce = OF_NUMBERS[name];
  return (values) => {
    if ((values.length > 0 || !model) && values.every(isNumeric)) return { result: reduce(values) };
    // With no column to say what the values mean, text among them is taken for a mistake.
    if (!model) {
      const stray = values.find((value) => !isNumeric(value));
      throw optionError(caller, `value for the ${name} of ${property}`, 'numbers', stray);
    }
    const { read, toCell } = amountsOf(model);
    const amounts = values.map(read).filter(isNumeric);
    return { result: toCell(reduce(amounts)), skipped: values.length - amounts.length };
  };
}

export function compileReducer(
  caller: string,
  property: string,
  aggregate: unknown,
  column: ColumnValues,
): Reducer {
  if (typeof aggregate === 'function')
    return (values, getRows) => ({ result: aggregate(values, getRows()) });
  assertOneOf(
    caller,
    `aggregates.${property}`,
    Object.keys({ ...OF_NUMBERS, ...OF_ANY_VALUES }),
    aggregate,
  );
  if (Object.hasOwn(OF_NUMBERS, String(aggregate)))
    return numberReducer(caller, property, aggregate as keyof typeof OF_NUMBERS, column);
  const reduce = OF_ANY_VALUES[aggregate as keyof typeof OF_ANY_VALUES];
  return (values) => ({ result: reduce(values, column) });
}

/** Makes the function that gives each property's aggregate over some of a table's rows. */
export function compileAggregates(
  caller: string,
  aggregates: object,
  valuesOf: (property: string) => ColumnValues,
): (table: Table, places: Uint32Array) => Fields {
  assertObject(caller, 'aggregates', aggregates);
  const reducers = Object.entries(aggregates)
    .filter(([, aggregate]) => aggregate !== undefined)
    .map(([property, aggregate]) => {
      const column = valuesOf(property);
      return { property, column, reduce: compileReducer(caller, property, aggregate, column) };
    });

  return (table, places) => {
    const row: Fields & { _skipped?: Skipped } = {};
    for (const { property, column, reduce } of reducers) {
      const cells = pick(table.cells(column.field), places);
      const values = cells.some(column.isBlank)
        ? cells.filter((value) => !column.isBlank(value))
        : cells;
      const { result, skipped } = reduce(values, () => pick(table.rows, places));
      setField(row, property, result);
      if (skipped) row._skipped = { ...row._skipped, [property]: skipped };
    }
    return row;
  };
}
