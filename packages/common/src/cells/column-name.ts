import type { Column } from '../types/columns';
import { columnKey } from './cell-value';

/** What a screen reader calls a column: its label when that is text, else its property. */
export function columnName<Row>(column: Column<Row> | null | undefined): string | undefined {
  const label = column?.header?.label;
  if ((typeof label === 'string' && label !== '') || typeof label === 'number') return `${label}`;
  if (typeof column?.property === 'function') return undefined;
  return columnKey(column, column?.cell?.property)?.toString();
}

/** What stored state calls a column: its `id`, its property, or its label when that is text. */
export function columnId<Row>(column: Column<Row>): string | undefined {
  const property = typeof column.property === 'function' ? undefined : columnKey(column);
  return (column.id ?? property)?.toString() ?? columnName(column);
}
