'use client';

import type { RowQuery, RowSource } from '@rowpipe/common';
import { useBrowserLayoutEffect } from '@rowpipe/common/react';
import { useState } from 'react';
import { Loader, type FetchingOptions, type SourceRows } from 'storetabular/internal';
import { useRedraw } from '../use-redraw';
import { useStableSource } from './use-stable-source';

export type { SourceRows };

export interface UseRowSourceOptions<Row> extends FetchingOptions {
  /** With none, nothing is loaded. */
  source: RowSource<Row> | undefined;
  query: Pick<RowQuery, 'search' | 'where' | 'sort'>;
  /** @default 1 */
  page?: number;
  /** @default 0, for all the rows */
  perPage?: number;
}

/**
 * The rows of a source for a query and a page, with one request for each change.
 *
 * @example const { rows, total, isLoading } = useRowSource({ source, query: state, page, perPage });
 */
export function useRowSource<Row>(given: UseRowSourceOptions<Row>): SourceRows<Row> {
  const { page = 1, perPage = 0 } = given;
  const options = { ...given, source: useStableSource(given.source), page, perPage };
  const redraw = useRedraw();
  const [loader] = useState(() => new Loader<Row>('useRowSource', redraw));

  useBrowserLayoutEffect(() => loader.commit(options));
  useBrowserLayoutEffect(() => () => loader.abort(), [loader]);
  return { ...loader.read(options), reload: loader.reload, loadMore: loader.loadMore };
}
