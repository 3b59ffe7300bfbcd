import { assertObject, type RowTransform } from '@rowpipe/common';
import { searchRows, type SearchOptions } from './matching/search-rows';
import { queryPairs } from './matching/terms';
import type { Query } from './types';

export interface MultipleColumnsOptions<Row> extends SearchOptions<Row> {
  query?: Query | null;
}

/**
 * Keeps the rows that match every key of the query. A key that names no column matches nothing.
 *
 * @example multipleColumns({ columns, query: { all: 'oak', town: 'berg' } })(rows)
 */
export function multipleColumns<Row>(options: MultipleColumnsOptions<Row>): RowTransform<Row> {
  assertObject('multipleColumns', 'options', options);
  const pairs = queryPairs('multipleColumns', options.query);
  return searchRows('multipleColumns', pairs, options) as RowTransform<Row>;
}
