'use client';

import {
  assertArray,
  type Column,
  type RowCache,
  type RowQuery,
  type TreeOptions,
} from '@rowpipe/common';
import type { Strategy } from 'searchtabular/rows';
import { useStore } from '../use-store';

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
  /** @deprecated It is ignored, as the hook keeps its own indexes. */
  cache?: RowCache;
}

/**
 * The rows that a query finds, in its order. Each step runs again only when its own inputs change.
 *
 * @example const found = useRowQuery({ rows, columns, query: state });
 */
export function useRowQuery<Row>(options: UseRowQueryOptions<Row>): Row[] {
  const { rows, columns, query, tree, idField, parentField, locale, timeZone, strategy } = options;
  assertArray('useRowQuery', 'rows', rows);
  const state = { search: query.search ?? {}, where: query.where ?? {}, sort: query.sort ?? [] };
  const reading = { tree, idField, parentField, locale, timeZone, strategy };
  return useStore('useRowQuery', { ...reading, rows, columns, state }).snapshot.foundRows;
}
