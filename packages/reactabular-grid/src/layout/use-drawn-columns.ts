'use client';

import { useMemo } from 'react';
import type { Column } from 'reactabular-table';
import type { Controller, View } from '../controller';
import type { Row } from '../row';
import { useStore } from '../use-store';
import { MAX_WHOLE_COLUMNS, runsOf, windowColumns, windowHeader, type Run } from './column-window';
import type { Geometry } from './geometry';
import { headerSpans } from './header-spans';
import { useGeometry } from './use-geometry';

export interface DrawnColumns {
  /** For the cells. They stay the same while the same columns are drawn. */
  columns: Column<Row>[];
  headerRows: Column<Row>[][];
  /** The same with their widths, for the `colgroup`. */
  sized: Column<Row>[];
  geometry: Geometry;
}

/** The columns in view, the pinned ones and the cursor's. Those that wrap are drawn too, as they set the height of a row. */
function useRuns(grid: Controller, { columns, columnIds }: View, { offsets }: Geometry): Run[] {
  const isWhole = columns.length <= MAX_WHOLE_COLUMNS;
  const from = useStore(grid.frameWatcher, (facts) => (isWhole ? 0 : facts.from));
  const to = useStore(grid.frameWatcher, (facts) => (isWhole ? Infinity : facts.to));
  function isNeeded(index: number): boolean {
    const { pinned, wrap } = columns[index]!;
    return Boolean(pinned || wrap) || (offsets[index + 1]! > from && offsets[index]! < to);
  }
  const farCursor = useStore(grid.sheet, ({ selection }) => {
    const index = isWhole ? -1 : columnIds.indexOf(selection.cursor.columnId);
    return index < 0 || isNeeded(index) ? -1 : index;
  });

  const key = JSON.stringify(
    runsOf(columns.length, (index) => index === farCursor || isNeeded(index)),
  );
  return useMemo(() => JSON.parse(key), [key]);
}

export function useDrawnColumns(grid: Controller, view: View): DrawnColumns {
  const spans = useMemo(() => headerSpans(view.table.headerRows), [view.table.headerRows]);
  const geometry = useGeometry(grid, view, spans);
  const runs = useRuns(grid, view, geometry);
  const columns = useMemo(() => windowColumns(view.columns, runs), [view.columns, runs]);
  const headerRows = useMemo(() => windowHeader(spans, runs), [spans, runs]);
  const sized = useMemo(() => {
    const { offsets } = geometry;
    return columns.map((column, place) => ({
      ...column,
      width: offsets.at(columns[place + 1]?._index ?? -1)! - offsets[column._index!]!,
    }));
  }, [columns, geometry]);
  return { columns, headerRows, sized, geometry };
}
