'use client';

import type { Column, Props } from '@rowpipe/common';
import { memo, useMemo, type ReactElement } from 'react';
import { drawBodyCells } from '../cells/draw-cells';
import type { Renderer, SectionRenderers } from './renderers';
import { UpdateGate, updateRuleOf } from './update-gate';

/** Gives props for a row's element. It runs on every render. */
export type OnRow<Row> = (
  row: Row,
  extra: { rowIndex: number; rowKey: string },
) => object | null | undefined;

export interface BodyRowProps<Row> {
  columns: readonly Column<Row>[];
  renderers: Pick<SectionRenderers, 'row' | 'cell'>;
  rowData: Row;
  rowIndex: number;
  rowKey: string;
  onRow?: OnRow<Row>;
}

interface DrawnRowProps extends Omit<BodyRowProps<unknown>, 'renderers' | 'onRow'> {
  RowElement: Renderer;
  Cell: Renderer;
  rowProps: Props;
}

function haveSameValues(a: Props, b: Props): boolean {
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => name in b && Object.is(a[name], b[name]))
  );
}

const DrawnRow = /* @__PURE__ */ memo(
  function DrawnRow(props: DrawnRowProps) {
    const { RowElement, Cell, rowProps, columns, rowData, rowIndex, rowKey } = props;
    // Kept apart from `rowProps`, which are new on every render when they hold a handler.
    const cells = useMemo(
      () => drawBodyCells(Cell, columns, { rowData, rowIndex, rowKey }),
      [Cell, columns, rowData, rowIndex, rowKey],
    );
    return <RowElement {...rowProps}>{cells}</RowElement>;
  },
  ({ rowProps: before, ...previous }, { rowProps: after, ...next }) =>
    haveSameValues(previous, next) && haveSameValues(before, after),
);

/**
 * One row of a body. Its cells are redrawn when the row, its index or the columns change.
 *
 * @example <BodyRow columns={columns} renderers={{ row: 'tr', cell: 'td' }} rowData={row} rowIndex={0} rowKey="a" />
 */
export function BodyRow<Row>(props: BodyRowProps<Row>): ReactElement {
  const { columns, renderers, rowData, rowIndex, rowKey, onRow } = props;
  const { row: RowElement, cell: Cell } = renderers;
  const getRowProps = (): Props => ({ ...onRow?.(rowData, { rowIndex, rowKey }) });

  const rule = updateRuleOf(RowElement);
  if (rule) {
    const draw = (): ReactElement => (
      <RowElement {...getRowProps()}>
        {drawBodyCells(Cell, columns, { rowData, rowIndex, rowKey })}
      </RowElement>
    );
    return <UpdateGate rule={rule} props={props} draw={draw} />;
  }

  return (
    <DrawnRow
      RowElement={RowElement}
      Cell={Cell}
      rowProps={getRowProps()}
      columns={columns as readonly Column[]}
      rowData={rowData}
      rowIndex={rowIndex}
      rowKey={rowKey}
    />
  );
}
