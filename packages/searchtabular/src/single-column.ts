import { assertObject, type PropertyOf, type RowTransform } from '@rowpipe/common';
import { searchRows, type SearchOptions } from './matching/search-rows';
import { ALL } from './matching/terms';
import type { Term } from './types';

export interface SingleColumnOptions<Row> extends SearchOptions<Row> {
  /** @default 'all' */
  searchColumn?: 'all' | PropertyOf<NoInfer<Row>>;
  query?: Term;
}

/**
 * Keeps the rows that match one term, in one column or in any.
 *
 * @example singleColumn({ columns, searchColumn: 'town', query: 'berg' })(rows)
 */
export function singleColumn<Row>(options: SingleColumnOptions<Row>): RowTransform<Row> {
  assertObject('singleColumn', 'options', options);
  const { searchColumn = ALL, query } = options;
  return searchRows('singleColumn', [[String(searchColumn), query]], options) as RowTransform<Row>;
}
