import {
  columnKey,
  drawnField,
  getField,
  resolvedField,
  type CellExtra,
  type Column,
  type Props,
  type Section,
} from '@rowpipe/common';
import { createElement, type ElementType, type ReactElement, type ReactNode } from 'react';
import { evaluateFormatters } from './evaluate-formatters';
import { evaluateTransforms } from './evaluate-transforms';
import { mergeProps } from './merge-props';

function drawCell<Extra extends { columnIndex: number; column: { props?: Props } }>(
  Cell: ElementType,
  section: Omit<Section<unknown, Extra>, 'property'> | undefined,
  extra: Extra,
  rawValue: unknown,
  shownValue: unknown,
): ReactElement {
  const {
    props,
    transforms,
    format,
    formatters = typeof format === 'function' ? [format] : [],
  } = section ?? {};
  const transformed = evaluateTransforms(transforms, rawValue, extra);
  const content = transformed.children ?? evaluateFormatters(formatters)(shownValue, extra);

  return createElement(
    Cell,
    { key: extra.columnIndex, ...mergeProps(extra.column.props, props, transformed) },
    content as ReactNode,
  );
}

export function drawBodyCells<Row>(
  Cell: ElementType,
  columns: readonly Column<Row>[],
  row: Pick<CellExtra<Row>, 'rowData' | 'rowIndex' | 'rowKey'>,
): ReactElement[] {
  return columns.map((column, place) => {
    const columnIndex = column._index ?? place;
    const property = columnKey(column, column.cell?.property);
    const extra = { columnIndex, property, column, ...row };
    if (property === undefined) return drawCell(Cell, column.cell, extra, undefined, undefined);

    const stored = drawnField(column, property, row.rowData);
    const shown = resolvedField(column, property, row.rowData) ?? stored;
    return drawCell(Cell, column.cell, extra, stored, shown);
  });
}

export function drawLabelCells<Row>(
  Cell: ElementType,
  columns: readonly Column<Row>[],
  part: 'header' | 'footer',
  values?: unknown,
): ReactElement[] {
  return columns.map((column, place) => {
    const columnIndex = column._index ?? place;
    const section = column[part];
    const property = columnKey(column, section?.property);
    const own = property === undefined ? undefined : getField(values, property);
    const value = own === undefined ? section?.label : own;
    return drawCell(Cell, section, { columnIndex, property, column }, value, value);
  });
}
