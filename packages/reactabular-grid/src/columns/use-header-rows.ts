'use client';

import { useMemo } from 'react';
import type { Column } from 'reactabular-table';
import type { Controller, View } from '../controller';
import { hasFilter, isFilterable } from '../filters/filter-state';
import { headerWidth } from '../layout/column-fitter';
import type { DrawnColumns } from '../layout/use-drawn-columns';
import type { Row } from '../row';
import { useStore } from '../use-store';
import type { PreparedColumn } from './prepare-columns';

/** The drawn headers, with marks on those that have a filter, and on those with no room for their menu's button. */
export function useHeaderRows(grid: Controller, view: View, drawn: DrawnColumns): Column<Row>[][] {
  const { search, where } = view.table.state;
  const { headerRows } = drawn;
  const { offsets } = drawn.geometry;
  const ruler = useStore(grid.frameWatcher, (facts) => facts.ruler);

  return useMemo(() => {
    function mark(column: PreparedColumn): Column<Row> {
      if (!column.model) return column;
      const index = Number(column.props?.['data-column-index']);
      const isTight = offsets[index + 1]! - offsets[index]! < headerWidth(column, ruler);
      const isFiltered = isFilterable(column) && hasFilter({ search, where }, column);
      const marks = {
        ...(isTight && { 'data-tight': '' }),
        ...(isFiltered && { 'data-filtered': '' }),
      };
      return { ...column, props: { ...column.props, ...marks } };
    }
    return (headerRows as PreparedColumn[][]).map((row) => row.map(mark));
  }, [headerRows, offsets, ruler, search, where]);
}
