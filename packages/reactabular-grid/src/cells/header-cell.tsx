'use client';

import type { ReactElement, ThHTMLAttributes } from 'react';
import { useController, useSettings } from '../context';
import { HEADER_ROW } from '../sheet/selection/moves';
import { useStore } from '../use-store';
import { useCursorCell } from './use-cursor-cell';

export interface HeaderCellProps extends ThHTMLAttributes<HTMLTableCellElement> {
  /** A group's header has none, and the cursor passes over it. */
  'data-column-index'?: number;
}

export function HeaderCell({ children, ...props }: HeaderCellProps): ReactElement {
  const { columns, columnIds, labels, isEditable } = useSettings();
  const column = props['data-column-index'] ?? -1;
  const { ref, isCursor } = useCursorCell<HTMLTableCellElement>(
    (cursor) => cursor.row === HEADER_ROW && cursor.column === column,
  );
  const isInRange = useStore(useController().sheet, ({ selection }) =>
    selection.ranges.some((range) => range.columnIds.includes(columnIds[column]!)),
  );
  const { required, keyRules, isReadOnly } = columns[column] ?? {};
  const isRequired = isEditable && !isReadOnly && (required || keyRules?.isTyped);
  return (
    <th
      {...props}
      ref={ref}
      role="columnheader"
      tabIndex={column < 0 ? undefined : isCursor ? 0 : -1}
      data-in-range={isInRange || undefined}
    >
      {children}
      {isRequired && <span className="grid-required" title={labels.required} aria-hidden />}
    </th>
  );
}
