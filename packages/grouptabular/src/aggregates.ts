import {
  assertObject,
  assertOneOf,
  isBlank,
  optionError,
  pick,
  setField,
  type AggregateFunction,
  type AggregateName,
  type Fields,
  type PropertyOf,
} from '@rowpipe/common';
import { OF_ANY_VALUES, OF_NUMBERS } from './aggregate-functions';
import { pathField, type Table } from './table';

/** How to sum up each property. */
export type Aggregates<Row = unknown> = {
  readonly [Property in PropertyOf<Row>]?: AggregateName | AggregateFunction<Row>;
};

const BY_NAME: Record<AggregateName, (values: never[]) => unknown> = {
  ...OF_NUMBERS,
  ...OF_ANY_VALUES,
};

function compileReducer(
  caller: string,
  property: string,
  aggregate: unknown,
): AggregateFunction<unknown> {
  if (typeof aggregate === 'function') return aggregate as AggregateFunction<unknown>;
  assertOneOf(caller, `aggregates.${property}`, Object.keys(BY_NAME), aggregate);
  const name = aggregate as AggregateName;
  const needsNumbers = name in OF_NUMBERS;

  return (values) => {
    // Skipping or coercing such a value would give a total that looks right and is not.
    const stray = needsNumbers
      ? values.find((value) => typeof value !== 'number' && typeof value !== 'bigint')
      : undefined;
    if (stray !== undefined)
      throw optionError(caller, `value for the ${name} of ${property}`, 'numbers', stray);
    return BY_NAME[name](values as never[]);
  };
}

/** Makes the function that gives each property's aggregate over some of a table's rows. */
export function compileAggregates(
  caller: string,
  aggregates: object,
): (table: Table, places: Uint32Array) => Fields {
  assertObject(caller, 'aggregates', aggregates);
  const columns = Object.entries(aggregates)
    .filter(([, aggregate]) => aggregate !== undefined)
    .map(([property, aggregate]) => ({
      property,
      field: pathField(property),
      reduce: compileReducer(caller, property, aggregate),
      needsRows: typeof aggregate === 'function',
    }));

  return (table, places) => {
    const result: Fields = {};
    for (const { property, field, reduce, needsRows } of columns) {
      const cells = pick(table.cells(field), places);
      const values = cells.some(isBlank) ? cells.filter((value) => !isBlank(value)) : cells;
      setField(result, property, reduce(values, needsRows ? pick(table.rows, places) : []));
    }
    return result;
  };
}
