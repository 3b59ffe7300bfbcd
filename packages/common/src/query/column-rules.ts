import { columnKey } from '../cells/cell-value';
import type { Column } from '../types/columns';

/** The columns that a key of a search stands for: the one of that property, or `all`. */
export function searchedColumns<Row>(columns: readonly Column<Row>[], key: string): Column<Row>[] {
  return columns.filter((column) => {
    const property = columnKey(column);
    if (property === undefined) return false;
    return key === 'all' ? column.searchable !== false : String(property) === key;
  });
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
