'use client';

import {
  assertArray,
  isEqual,
  MATCHING,
  queryKeysOf,
  toSortingColumns,
  type Column,
  type RowCache,
  type RowQuery,
  type TreeOptions,
  type Where,
} from '@rowpipe/common';
import { filter } from 'filtertabular/rows';
import { useMemo, useState } from 'react';
import { createCache, multipleColumns, type Strategy } from 'searchtabular/rows';
import { sorter, strategies } from 'sortabular/rows';
import { fixOrder, search as searchTree } from 'treetabular/rows';
import { meaningOf, useColumnKeys } from './use-column-keys';
import { useResolvedRows } from './use-resolved-rows';
import { useEqual } from '../use-equal';
import { useTimeZone } from '../use-time-zone';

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
  /** The language that orders text and writes typed cells. Set it when a server renders too. @default the user's */
  locale?: string;
  /** The zone in which moments are shown, searched and filtered. @default the user's */
  timeZone?: string;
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
  const timeZone = useTimeZone(options.timeZone);
  const [ownCache] = useState(createCache);
  const { cache = ownCache } = options;
  const rows = useResolvedRows(options.rows, columns);

  const where = useEqual(query.where, isEqual);
  const search = useEqual(query.search, isEqual);
  const sortingColumns = useEqual(toSortingColumns(query.sort), isEqual);
  const filtered = useColumnKeys(columns, (column) => ({
    ...meaningOf(column),
    filterFn: column.filterFn,
  }));
  const searched = useColumnKeys(columns, (column) => {
    const { searchable, searchStrategy } = column;
    return { ...meaningOf(column), searchable, searchStrategy };
  });
  const sorted = useColumnKeys(columns, (column) => {
    const { sortable, sort } = column;
    const isSorted = queryKeysOf(column).some((key) => Object.hasOwn(sortingColumns, key));
    return isSorted && { ...meaningOf(column), sortable, sort };
  });

  const reading = useMemo(() => ({ locale, timeZone, cache }), [locale, timeZone, cache]);
  const kept = useMemo(
    () => filter({ ...reading, columns: filtered, where: where as Where<Row> })(rows),
    [reading, filtered, where, rows],
  );
  const matches = useMemo(
    () =>
      multipleColumns({ ...reading, ...MATCHING, columns: searched, query: search, strategy })(
        kept,
      ),
    [reading, searched, search, strategy, kept],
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
            ...reading,
            columns: sorted,
            sortingColumns,
            strategy: strategies.byProperty,
          })(found);
    // Siblings keep their order, so one flat sort serves every level.
    return tree ? fixOrder({ idField, parentField })(ordered) : ordered;
  }, [sorted, sortingColumns, reading, found, tree, idField, parentField]);
}
