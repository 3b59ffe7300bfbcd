import type { TableState } from 'storetabular';

/** The part of a table's state that decides which rows are on the screen. */
export type Query = Pick<TableState, 'search' | 'where' | 'sort' | 'groupBy' | 'page'>;

export const isFiltered = ({ search, where }: Pick<Query, 'search' | 'where'>): boolean =>
  Object.keys(search).length + Object.keys(where).length > 0;

export const hasSameOrder = (a: Query, b: Query): boolean =>
  a.search === b.search && a.where === b.where && a.sort === b.sort;

export const isSameQuery = (a: Query, b: Query): boolean =>
  hasSameOrder(a, b) && a.groupBy === b.groupBy && a.page === b.page;
