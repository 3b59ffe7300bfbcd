import { columnKey, getField, isBlank, type Column } from '@rowpipe/common';
import type { Query, Term } from '../types';

/** The query key that stands for any column. */
export const ALL = 'all';

/** `false` is left out so that `{ name: isOn && text }` works. */
export const isTerm = (term: unknown): boolean => term !== false && !isBlank(term);

/** The columns that a key of the query searches. */
export function columnsFor<Row>(columns: readonly Column<Row>[], key: string): Column<Row>[] {
  return columns.filter((column) => {
    const property = columnKey(column);
    if (property === undefined) return false;
    return key === ALL ? column.searchable !== false : String(property) === key;
  });
}

/** The term to highlight in a column: its own, or else that of `all`. */
export function termFor<Row>(query: Query, column: Column<Row>): Term {
  const own = getField(query, String(columnKey(column))) as Term;
  if (isTerm(own)) return own;
  return column.searchable === false ? undefined : query[ALL];
}
