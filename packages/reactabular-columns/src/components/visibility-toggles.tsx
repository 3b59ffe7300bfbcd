'use client';

import { assertArray, columnId, columnName, joinClassNames, type Column } from '@rowpipe/common';
import type { HTMLAttributes, ReactElement, ReactNode } from 'react';
import { layoutColumns } from '../layout-columns';
import { isGroup, leavesOf } from '../leaves';

export interface ColumnToggle<Row> {
  column: Column<Row>;
  /** Its place in `columns`, or among the leaves of nested ones. */
  columnIndex: number;
  id: string | undefined;
  /** What it is to become. */
  visible: boolean;
}

export interface VisibilityTogglesProps<Row> extends HTMLAttributes<HTMLDivElement> {
  /** The hidden ones too, with `visible: false`. */
  columns: readonly Column<Row>[];
  onToggleColumn(toggle: ColumnToggle<Row>): void;
}

const labelOf = <Row,>(column: Column<Row>): ReactNode =>
  columnName(column) ?? (column.header?.label as ReactNode);

/**
 * A checkbox for each column. The last visible one cannot be hidden.
 *
 * @example <VisibilityToggles columns={columns} onToggleColumn={({ columnIndex }) => toggle(columnIndex)} />
 */
export function VisibilityToggles<Row>({
  columns,
  onToggleColumn,
  className,
  ...props
}: VisibilityTogglesProps<Row>): ReactElement {
  assertArray('VisibilityToggles', 'columns', columns);
  const leaves = leavesOf(columns);
  const shown = leavesOf(layoutColumns()(columns)).filter((column) => labelOf(column) != null);

  function draw(column: Column<Row>, key: number): ReactNode {
    if (isGroup(column)) {
      if (column.visible === false) return null;
      return (
        <fieldset key={key}>
          <legend>{labelOf(column)}</legend>
          {column.children.map(draw)}
        </fieldset>
      );
    }
    const isVisible = column.visible !== false;
    const toggle = { column, columnIndex: leaves.indexOf(column), id: columnId(column) };
    return (
      labelOf(column) != null && (
        <label key={key}>
          <input
            type="checkbox"
            checked={isVisible}
            disabled={isVisible && shown.length === 1}
            onChange={() => onToggleColumn({ ...toggle, visible: !isVisible })}
          />
          {labelOf(column)}
        </label>
      )
    );
  }

  return (
    <div
      role="group"
      aria-label="Columns"
      {...props}
      className={joinClassNames('visibility-toggles', className)}
    >
      {columns.map(draw)}
    </div>
  );
}
