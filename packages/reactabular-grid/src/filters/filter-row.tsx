'use client';

import type { ReactElement, ReactNode } from 'react';
import type { UseTableResult } from 'reactabular-hooks';
import { useCursorCell } from '../cells/use-cursor-cell';
import type { PreparedColumn } from '../columns/prepare-columns';
import { useSettings } from '../context';
import { FILTER_ROW } from '../sheet/selection/moves';
import type { Row } from '../row';
import { ChoiceControl, TextControl } from './filter-controls';
import { askedOf, setFilter } from './filter-state';

export const isFilterable = ({ model, filterable }: PreparedColumn): boolean =>
  filterable !== false && model?.key !== undefined;

function FilterCell({
  column,
  index,
  children,
}: {
  column: PreparedColumn;
  index: number;
  children: ReactNode;
}): ReactElement {
  const { ref, isCursor } = useCursorCell<HTMLTableCellElement>(
    (cursor) => cursor.row === FILTER_ROW && cursor.column === index,
  );
  return (
    <td {...column.props} ref={ref} role="gridcell" tabIndex={isCursor ? 0 : -1}>
      {children}
    </td>
  );
}

export function FilterRow({ table }: { table: UseTableResult<Row> }): ReactElement {
  const { columns, labels } = useSettings();

  function drawControl(column: PreparedColumn): ReactNode {
    const property = column.model!.key!;
    if (column.filter)
      return (
        <column.filter
          property={property}
          label={labels.filter(column.name)}
          where={table.state.where}
          onChange={table.setWhere}
        />
      );
    const Control = column.model!.choices ? ChoiceControl : TextControl;
    return (
      <Control
        column={column}
        asked={askedOf(table.state, property)}
        onChange={(asked) => setFilter(table, column, asked)}
      />
    );
  }

  return (
    <tr className="grid-filters">
      {columns.map((column, index) => (
        <FilterCell key={`${column.id} ${index}`} column={column} index={index}>
          {isFilterable(column) && drawControl(column)}
        </FilterCell>
      ))}
    </tr>
  );
}
