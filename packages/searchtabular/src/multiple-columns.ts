import { assertObject, optionError, type RowTransform } from '@rowpipe/common';
import { searchRows, type SearchOptions } from './matching/search-rows';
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
  const { query } = options;
  if (query && typeof query !== 'object') {
    throw optionError('multipleColumns', 'query', "an object such as { all: 'text' }", query);
  }
  return searchRows('multipleColumns', Object.entries(query || {}), options) as RowTransform<Row>;
}
