import { assertCount } from '@rowpipe/common';
import { pageInfo } from './page-info';
import { assertPageOptions, type PageOptions } from './page-options';

export interface ResizePageOptions extends PageOptions {
  nextPerPage: number;
  /** Moves a page that is past the end into range first. */
  total?: number;
}

/**
 * The page that still shows the top row after the page size changes.
 *
 * @example resizePage({ page: 4, perPage: 10, nextPerPage: 25 }) // { page: 2, perPage: 25 }
 */
export function resizePage(options: ResizePageOptions): PageOptions {
  assertPageOptions('resizePage', options);
  const { nextPerPage, total = Number.MAX_SAFE_INTEGER } = options;
  assertCount('resizePage', 'nextPerPage', nextPerPage);

  const { offset } = pageInfo({ ...options, total });
  return {
    page: nextPerPage === 0 ? 1 : Math.floor(offset / nextPerPage) + 1,
    perPage: nextPerPage,
  };
}
