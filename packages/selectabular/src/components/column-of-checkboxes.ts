import { isGroupRow, toText, type Column } from '@rowpipe/common';

export interface CheckboxLabels<Row> {
  /** The header's accessible name, or its text with `single`. @default 'Select all', or 'Select' */
  selectAll?: string;
  /** A checkbox's accessible name. @default `Select row ${id}` */
  selectRow?(row: Row): string;
  /** The same for a group row. @default `Select group ${value}` */
  selectGroup?(value: string): string;
}

export function checkboxLabel<Row>(row: Row, id: unknown, i18n?: CheckboxLabels<Row>): string {
  if (!isGroupRow(row)) return i18n?.selectRow?.(row) ?? `Select row ${id}`;
  const group = toText(row._group.value);
  return i18n?.selectGroup?.(group) ?? `Select group ${group}`;
}

interface Parts<Row> {
  single: boolean | undefined;
  i18n: CheckboxLabels<Row> | undefined;
  drawHeader(label: unknown): unknown;
  drawCell(value: unknown, extra: { rowData: Row }): unknown;
}

export const columnOfCheckboxes = <Row>({
  single,
  i18n,
  drawHeader,
  drawCell,
}: Parts<Row>): Column<Row> => ({
  props: { className: 'select-column' },
  header: {
    label: i18n?.selectAll ?? (single ? 'Select' : 'Select all'),
    formatters: single ? [] : [drawHeader],
  },
  cell: { formatters: [drawCell] },
  sortable: false,
});
