import { columnKey, hasKey } from '../cells/cell-value';
import type { Column } from '../types/columns';
import type { RowQuery } from '../types/query';
import { checkWhereFields } from './check-where';
import { queryError, quote } from './query-error';

/** The columns that a key of a search stands for: the one of that property, or `all`. */
export function searchedColumns<Row>(columns: readonly Column<Row>[], key: string): Column<Row>[] {
  return columns.filter((column) =>
    key === 'all'
      ? columnKey(column) !== undefined && column.searchable !== false
      : hasKey(column, key),
  );
}

/** Whether a column's values come from a function, which no database or stored index has run. */
export const isComputed = <Row>(column: Column<Row>): boolean =>
  typeof column.property === 'function' || column.cell?.resolve !== undefined;

/** Whether a column's `sort` changes the order of rows, and not just what a click does. */
export const hasOwnOrder = <Row>({ sort = {} }: Column<Row>): boolean =>
  typeof sort === 'function' ||
  Object.entries(sort).some(
    ([key, value]) => value !== undefined && key !== 'descendingFirst' && key !== 'multi',
  );

/** What a sort calls a column. One with a comparator needs no values, and then goes by its `id`. */
export function sortKeyOf<Row>(column: Column<Row> | undefined): string | undefined {
  const sort = column?.sort;
  const hasComparator = typeof sort === 'function' || sort?.compare !== undefined;
  return (columnKey(column) ?? (hasComparator ? column?.id : undefined))?.toString();
}

/** Every key by which a query may name a column. */
export function queryKeysOf<Row>(column: Column<Row>): string[] {
  const text = typeof column.property === 'function' ? String(column.property) : undefined;
  return [sortKeyOf(column), text].filter((key) => key !== undefined);
}

/** For a source that cannot run functions: throws if a query needs a column's `filterFn` or `searchStrategy`. */
export function refuseColumnFunctions<Row>(
  { search = {}, where }: RowQuery,
  columns: readonly Column<Row>[],
): void {
  const refuse = (key: unknown, name: string): never => {
    throw queryError(`${quote(key)} has a ${name}, which only works on rows in memory.`);
  };
  for (const [key, text] of Object.entries(search)) {
    const column = searchedColumns(columns, key).find(({ searchStrategy }) => searchStrategy);
    if (column && text.trim() !== '') refuse(columnKey(column), 'searchStrategy');
  }
  checkWhereFields(where ?? {}, (key) =>
    columns.some((column) => column.filterFn && hasKey(column, key))
      ? refuse(key, 'filterFn')
      : true,
  );
}
