'use client';

import {
  assertArray,
  isEqual,
  MATCHING,
  toSortingColumns,
  type Column,
  type RowCache,
  type RowQuery,
  type TreeOptions,
} from '@rowpipe/common';
import { filter } from 'filtertabular/rows';
import { useMemo, useState } from 'react';
import { createCache, multipleColumns, type Strategy } from 'searchtabular/rows';
import { sorter, strategies } from 'sortabular/rows';
import { fixOrder, search as searchTree } from 'treetabular/rows';
import { useColumnKeys } from './use-column-keys';
import { useResolvedRows } from './use-resolved-rows';
import { useEqual } from '../use-equal';

export interface MatchingOptions {
  /** How a word of the search matches rows in memory. @default strategies.infix */
  strategy?: Strategy;
}

export interface UseRowQueryOptions<Row> extends TreeOptions, MatchingOptions {
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  query: Pick<RowQuery, 'search' | 'where' | 'sort'>;
  /** The rows are a flat tree: a match brings its branch, and siblings are sorted. @default false */
  tree?: boolean;
  /** The language whose alphabet orders text. Set it when a server renders too. @default the user's */
  locale?: string;
  /** @default one of the hook's own */
  cache?: RowCache;
}

/**
 * The rows that a query finds, in its order. Each step runs again only when its own inputs change.
 *
 * @example const found = useRowQuery({ rows, columns, query: state });
 */
export function useRowQuery<Row>(options: UseRowQueryOptions<Row>): Row[] {
  const { columns, query, tree, idField, parentField, locale, strategy } = options;
  assertArray('useRowQuery', 'rows', options.rows);
  const [ownCache] = useState(createCache);
  const { cache = ownCache } = options;
  const rows = useResolvedRows(options.rows, columns);

  const where = useEqual(query.where, isEqual);
  const search = useEqual(query.search, isEqual);
  const sortingColumns = useEqual(toSortingColumns(query.sort), isEqual);
  const searched = useColumnKeys(columns, ({ searchable }) => ({ searchable }));
  const sorted = useColumnKeys(
    columns,
    ({ property, sortable, sort }) =>
      Object.hasOwn(sortingColumns, String(property)) && { sortable, sort },
  );

  const kept = useMemo(() => filter({ where, cache })(rows), [where, cache, rows]);
  const matches = useMemo(
    () => multipleColumns({ ...MATCHING, columns: searched, query: search, strategy, cache })(kept),
    [searched, search, strategy, cache, kept],
  );
  const found = useMemo(
    () =>
      tree ? searchTree<Row>({ operation: () => matches, idField, parentField })(rows) : matches,
    [tree, matches, idField, parentField, rows],
  );

  return useMemo(() => {
    const ordered =
      sorted.length === 0
        ? found
        : sorter({
            columns: sorted,
            sortingColumns,
            strategy: strategies.byProperty,
            locale,
            cache,
          })(found);
    // Siblings keep their order, so one flat sort serves every level.
    return tree ? fixOrder({ idField, parentField })(ordered) : ordered;
  }, [sorted, sortingColumns, locale, cache, found, tree, idField, parentField]);
}
