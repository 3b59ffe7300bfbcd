'use client';

import type { ReactElement, ThHTMLAttributes } from 'react';
import { useController } from '../context';
import { HEADER_ROW } from '../cursor/moves';
import { rangeOf } from '../cursor/ranges';
import { useStore } from '../store';
import { useCursorCell } from './use-cursor-cell';

export interface HeaderCellProps extends ThHTMLAttributes<HTMLTableCellElement> {
  /** A group's header has none, and the cursor passes over it. */
  'data-column-index'?: number;
}

export function HeaderCell(props: HeaderCellProps): ReactElement {
  const column = props['data-column-index'] ?? -1;
  const { ref, isCursor } = useCursorCell<HTMLTableCellElement>(
    ({ at }) => at.row === HEADER_ROW && at.column === column,
  );
  const isInRange = useStore(useController().cursor, ({ from, to }) => {
    const { top, left, right } = rangeOf(from, to);
    return top >= 0 && column >= left && column <= right;
  });
  return (
    <th
      {...props}
      ref={ref}
      role="columnheader"
      tabIndex={column < 0 ? undefined : isCursor ? 0 : -1}
      data-in-range={isInRange || undefined}
    />
  );
}
