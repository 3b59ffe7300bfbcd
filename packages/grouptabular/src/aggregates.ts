import {
  assertObject,
  assertOneOf,
  isBlank,
  optionError,
  pathReader,
  setField,
  type Fields,
  type PropertyOf,
} from '@rowpipe/common';
import { OF_ANY_VALUES, OF_NUMBERS } from './aggregate-functions';

export type AggregateName =
  | 'sum'
  | 'mean'
  | 'median'
  | 'min'
  | 'max'
  | 'extent'
  | 'count'
  | 'unique'
  | 'uniqueCount'
  | 'first'
  | 'last';

/** Gets the property's values that are not blank, and all the data rows of the group. */
export type AggregateFunction<Row> = {
  reduce(values: unknown[], rows: readonly Row[]): unknown;
}['reduce'];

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

/** Makes the function that gives each property's aggregate over some rows. */
export function compileAggregates(
  caller: string,
  aggregates: object,
): (rows: readonly unknown[]) => Fields {
  assertObject(caller, 'aggregates', aggregates);
  const columns = Object.entries(aggregates)
    .filter(([, aggregate]) => aggregate !== undefined)
    .map(([property, aggregate]) => ({
      property,
      read: pathReader(property),
      reduce: compileReducer(caller, property, aggregate),
    }));

  return (rows) => {
    const result: Fields = {};
    for (const { property, read, reduce } of columns) {
      const values: unknown[] = [];
      for (const row of rows) {
        const value = read(row);
        if (!isBlank(value)) values.push(value);
      }
      setField(result, property, reduce(values, rows));
    }
    return result;
  };
}
