import { assertCount } from '@rowpipe/common';
import { assertPageOptions, type PageOptions } from './page-options';

export interface PageInfo {
  /** The page, moved into range. */
  page: number;
  /** At least 1. */
  pageCount: number;
  /** The numbers of the page's first and last row, from 1. Both are 0 when there are no rows. */
  from: number;
  to: number;
  /** How many rows come before the page. */
  offset: number;
}

/**
 * Where a page is among `total` rows.
 *
 * @example pageInfo({ page: 3, perPage: 10, total: 21 }) // { page: 3, pageCount: 3, from: 21, to: 21, offset: 20 }
 */
export function pageInfo(options: PageOptions & { total: number }): PageInfo {
  assertPageOptions('pageInfo', options);
  const { perPage, total } = options;
  assertCount('pageInfo', 'total', total);

  const pageCount = perPage === 0 ? 1 : Math.max(1, Math.ceil(total / perPage));
  const page = Math.max(1, Math.min(Math.floor(options.page), pageCount));
  const offset = (page - 1) * perPage;
  const to = perPage === 0 ? total : Math.min(offset + perPage, total);
  return { page, pageCount, from: Math.min(offset + 1, to), to, offset };
}
