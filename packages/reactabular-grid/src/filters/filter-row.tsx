'use client';

import type { ReactElement, ReactNode } from 'react';
import type { UseTableResult } from 'reactabular-hooks';
import { useTableContext } from 'reactabular-table';
import { useCursorAbove } from '../cells/use-cursor-cell';
import type { PreparedColumn } from '../columns/prepare-columns';
import { useSettings } from '../context';
import { GAP } from '../layout/column-window';
import { FILTER_ROW } from '../sheet/selection/moves';
import type { Row } from '../row';
import { ChoiceControl, TextControl } from './filter-controls';
import { filterOf, isFilterable, setFilter } from './filter-state';

function FilterCell({
  column,
  index,
  children,
}: {
  column: PreparedColumn;
  index: number;
  children: ReactNode;
}): ReactElement {
  const { ref, isCursor } = useCursorAbove(FILTER_ROW, index);
  return (
    <td
      {...column.props}
      ref={ref}
      role="gridcell"
      aria-colindex={index + 1}
      tabIndex={isCursor ? 0 : -1}
    >
      {children}
    </td>
  );
}

export function FilterRow({ table }: { table: UseTableResult<Row> }): ReactElement {
  const { labels } = useSettings();
  const drawn = useTableContext().columns as readonly PreparedColumn[];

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
        filter={filterOf(table.state, property)}
        onChange={(filter) => setFilter(table, column, filter)}
      />
    );
  }

  return (
    <tr className="grid-filters">
      {drawn.map((column) =>
        GAP in column.props! ? (
          <td key={column._index} {...column.props} />
        ) : (
          <FilterCell key={`${column.id} ${column._index}`} column={column} index={column._index!}>
            {isFilterable(column) && drawControl(column)}
          </FilterCell>
        ),
      )}
    </tr>
  );
}
