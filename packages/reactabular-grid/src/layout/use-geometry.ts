'use client';

import { useMemo, useState } from 'react';
import type { Controller, View } from '../controller';
import { isDataRow } from '../row';
import { useBrowserLayoutEffect } from '../use-browser-layout-effect';
import { useStore } from '../use-store';
import { ColumnFitter } from './column-fitter';
import { geometryOf, indentOf, type Geometry } from './geometry';
import type { HeaderSpan } from './header-spans';

/** Fits the columns to their content and to the frame. A change of width redraws no cell. */
export function useGeometry(
  grid: Controller,
  view: View,
  spans: readonly HeaderSpan[][],
): Geometry {
  const { frame, frameWatcher: watcher, sheet } = grid;
  const { columns, props, table } = view;
  const { groupBy, aggregates } = table.state;
  const ruler = useStore(watcher, (facts) => facts.ruler);
  const room = useStore(watcher, (facts) => facts.room);
  const needed = useStore(watcher, (facts) => facts.needed);

  const [fitter] = useState(() => new ColumnFitter());
  const loaded = useStore(sheet, ({ saves }) => saves.loaded);
  // Rows that came through `applyChanges` are in neither array.
  const given = props.rows ?? loaded;
  const rows = given.length > 0 ? given : view.rows.slice(0, 100).filter(isDataRow);
  const sample = fitter.follow(rows, columns.length, given.length === 0 || !props.rows);
  const fits = useMemo(
    () =>
      columns.map((column) =>
        column.model && column.ownWidth === undefined
          ? fitter.fit(column, sample, ruler)
          : undefined,
      ),
    [fitter, columns, sample, ruler],
  );
  const indent = indentOf(table.state, props);
  const geometry = useMemo(
    () => geometryOf({ columns, spans, fits, ruler, needed, room, indent }),
    [columns, spans, fits, ruler, needed, room, indent],
  );

  useBrowserLayoutEffect(
    () => watcher.watch(frame.current!, () => grid.view.columns),
    [watcher, frame, grid],
  );
  useBrowserLayoutEffect(
    () => watcher.readStyle(frame.current!),
    [watcher, frame, props.theme, props.className, props.style?.maxHeight],
  );
  useBrowserLayoutEffect(() => watcher.forgetCells(), [watcher, groupBy, aggregates]);
  useBrowserLayoutEffect(() => {
    grid.setGeometry(geometry);
    // Cells are judged only at the widths that the present facts give.
    const facts = watcher.state;
    if (facts.ruler === ruler && facts.room === room && facts.needed === needed)
      watcher.checkCells(frame.current!, grid.view.columns);
  }, [grid, watcher, frame, geometry, ruler, room, needed]);
  return geometry;
}
