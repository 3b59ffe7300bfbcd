'use client';

import type { ReactElement } from 'react';
import type { RowId } from 'selectabular';
import { Checkbox } from 'selectabular/internal-react';
import { drawToggle, type ToggleExtra } from 'treetabular/internal-react';
import { usePart, type DrawnTable } from './drawn-table';
import type { TableLabels } from './labels';

interface CheckboxProps<Row> {
  table: DrawnTable<Row>;
  /** With none, it is the header's. */
  row?: Row;
  label: string;
  onToggle(withShift: boolean): void;
}

export function RowCheckbox<Row>({ table, row, ...props }: CheckboxProps<Row>): ReactElement {
  const checked = usePart(table, (snapshot) => snapshot.checkedOf(row));
  const canSelect = usePart(table, (snapshot) => snapshot.canSelect(row));
  return <Checkbox {...props} checked={checked} disabled={!canSelect} />;
}

interface ToggleProps<Row> {
  table: DrawnTable<Row>;
  id: RowId;
  value: unknown;
  extra: ToggleExtra<Row>;
  i18n: TableLabels<Row> | undefined;
  onToggle(id: RowId): void;
}

export function RowToggle<Row>(props: ToggleProps<Row>): ReactElement {
  const { table, id, value, extra, i18n, onToggle } = props;
  const level = usePart(table, (snapshot) => snapshot.placeOf(extra.rowData).level);
  const hasChildren = usePart(table, (snapshot) => snapshot.placeOf(extra.rowData).hasChildren);
  const isOpen = usePart(table, (snapshot) => snapshot.isExpanded(id));
  const place = { level, hasChildren, isOpen, onToggle: () => onToggle(id) };
  return drawToggle({ i18n, props: { indent: 'start' } }, place, value, extra);
}
