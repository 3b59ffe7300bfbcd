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
