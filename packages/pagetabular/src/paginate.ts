import { assertArray, type AnyRowTransform } from '@rowpipe/common';
import { pageInfo } from './page-info';
import { assertPageOptions, type PageOptions } from './page-options';

/**
 * Keeps one page of rows.
 *
 * @example paginate({ page: 2, perPage: 2 })([a, b, c]) // [c]
 */
export function paginate<Row>(options: PageOptions): AnyRowTransform<Row>;
export function paginate(options: PageOptions): (rows: readonly unknown[]) => unknown[] {
  assertPageOptions('paginate', options);

  return (rows) => {
    assertArray('paginate', 'rows', rows);
    const { pageCount, offset, to } = pageInfo({ ...options, total: rows.length });
    return pageCount === 1 ? (rows as unknown[]) : rows.slice(offset, to);
  };
}
