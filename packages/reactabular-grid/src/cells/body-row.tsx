'use client';

import { clsx } from 'clsx';
import { isGroupRow } from 'grouptabular';
import { useMemo, type HTMLAttributes, type ReactElement } from 'react';
import { useTableContext } from 'reactabular-table';
import { isPlaceholderRow } from 'storetabular';
import { RowContext, useController, useSettings } from '../context';
import { isDataRow, type Row } from '../row';
import { useStore } from '../use-store';

export interface BodyRowProps extends HTMLAttributes<HTMLTableRowElement> {
  row: Row;
  /** How many rows are on the pages before. */
  offset: number;
  'data-virtual-index': number;
}

export function BodyRow({ row, offset, ...props }: BodyRowProps): ReactElement {
  const { rowMeta, renderDetail, idField } = useSettings();
  const { columns } = useTableContext();
  const place = Number(props['data-virtual-index']);
  const isGroup = isGroupRow(row);
  const meta = isDataRow(row) ? rowMeta?.(row) : undefined;
  const isOpen = useStore(useController().panels, ({ details }) => details.has(row[idField]));
  const isDisabled = meta?.disabled === true;
  const context = useMemo(
    () => ({ row, place, number: offset + place + 1, isDisabled }),
    [row, place, offset, isDisabled],
  );

  return (
    <RowContext.Provider value={context}>
      <tr
        {...props}
        className={
          clsx(
            isGroup && 'grid-group',
            isPlaceholderRow(row) && 'grid-unloaded',
            meta?.className,
          ) || undefined
        }
        style={meta?.style}
        title={meta?.title}
      />
      {isOpen && renderDetail && (
        <tr className="grid-detail-row">
          {/* A click here must not give the focus, and so the keys and the clipboard, to the cursor's cell. */}
          <td role="gridcell" tabIndex={-1} colSpan={columns.length}>
            <div>{renderDetail(row)}</div>
          </td>
        </tr>
      )}
    </RowContext.Provider>
  );
}
