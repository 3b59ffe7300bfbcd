'use client';

import { useContext, type ReactElement, type ReactNode } from 'react';
import { isDataRow } from '../row';
import { RowContext, useController, useSettings } from '../context';
import type { Labels } from '../labels';
import { useStore } from '../use-store';
import type { PreparedColumn } from './prepare-columns';

export const NUMBER_COLUMN = 'grid:number';
const DETAIL_COLUMN = 'grid:detail';

export const isOwnColumn = ({ id }: { id?: unknown }): boolean =>
  id === undefined || id === NUMBER_COLUMN || id === DETAIL_COLUMN;

function DetailToggle(): ReactElement | null {
  const { panels } = useController();
  const { idField, labels } = useSettings();
  const { row } = useContext(RowContext);
  const id = row[idField];
  const isOpen = useStore(panels, ({ details }) => details.has(id));
  if (!isDataRow(row)) return null;

  function toggle(): void {
    const details = new Set(panels.state.details);
    if (!details.delete(id)) details.add(id);
    panels.set({ details });
  }
  return (
    <button
      type="button"
      className={isOpen ? 'show-less' : 'show-more'}
      aria-label={labels.details}
      aria-expanded={isOpen}
      onClick={toggle}
    />
  );
}

const ownColumn = (
  id: string,
  name: string,
  width: number,
  Cell?: () => ReactNode,
): PreparedColumn => ({
  id,
  name,
  width,
  pinned: 'left',
  resizable: false,
  props: { className: id.replace(':', '-') },
  header: { label: <span className="grid-hidden">{name}</span> },
  cell: Cell && { formatters: [() => <Cell />] },
});

/** The row numbers and the buttons for details. `digits` is 0 for no numbers. */
export function ownColumns(labels: Labels, digits: number, hasDetails: boolean): PreparedColumn[] {
  return [
    ...(digits > 0 ? [ownColumn(NUMBER_COLUMN, labels.rowNumber, 20 + 8 * digits)] : []),
    ...(hasDetails ? [ownColumn(DETAIL_COLUMN, labels.details, 36, DetailToggle)] : []),
  ];
}
