import {
  assertArray,
  engineOf,
  isGroupRow,
  sequence,
  type CacheOptions,
  type ColumnOptions,
} from '@rowpipe/common';
import { compileAggregates, type Aggregates } from './aggregates';
import { toTable, valuesByProperty } from './table';

export interface TotalsOptions<Row> extends CacheOptions, ColumnOptions<Row> {
  aggregates: NoInfer<Aggregates<Row>>;
}

/**
 * The aggregates over all the rows, as one row for `Table.Footer`. Give it the rows from before
 * they were grouped.
 *
 * @example totals({ aggregates: { price: 'sum' } })([{ price: 2 }, { price: 3 }]) // { price: 5 }
 */
export function totals<Row>(
  options: TotalsOptions<Row>,
): (rows: readonly Row[]) => Record<string, unknown> {
  const aggregate = compileAggregates(
    'totals',
    options?.aggregates,
    valuesByProperty('totals', options as TotalsOptions<unknown>),
  );
  const cache = engineOf('totals', options);

  return (rows) => {
    assertArray('totals', 'rows', rows);
    if (isGroupRow(rows[0])) {
      throw new Error(
        'totals: These rows are grouped. It takes the rows that were given to group.',
      );
    }
    return aggregate(toTable(rows, cache), sequence(rows.length));
  };
}
