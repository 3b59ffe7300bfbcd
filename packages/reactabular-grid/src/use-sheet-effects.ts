'use client';

import { useEffect, useRef } from 'react';
import type { Controller, View } from './controller';
import { isSaving } from './sheet/context';
import { describeSelection } from './sheet/selection/describe-selection';
import { useBrowserLayoutEffect } from './use-browser-layout-effect';

/** Tells the sheet what has been drawn, and the owner what is selected. */
export function useSheetEffects(grid: Controller, { props }: View): void {
  const { sheet } = grid;
  const ownersRows = isSaving(props) ? props.rows : undefined;
  // Layout effects, so that no key or click comes between new rows and the sheet's knowing of them.
  useBrowserLayoutEffect(() => {
    if (ownersRows) sheet.receiveRows(ownersRows);
  }, [sheet, ownersRows]);
  useBrowserLayoutEffect(() => void sheet.run({ type: 'followTable' }));

  const reported = useRef('');
  useEffect(() => {
    function report(): void {
      const { onSelectionChange } = grid.view.props;
      const { selection } = sheet.state;
      const described = onSelectionChange && describeSelection(selection, grid.view);
      if (!described) return;
      const sizes = selection.ranges.map(({ rows }) => rows.bottom - rows.top);
      const key = JSON.stringify([described.ranges, sizes, String(selection.cursor.rowId)]);
      if (key === reported.current) return;
      reported.current = key;
      onSelectionChange(described);
    }
    return sheet.subscribe(report);
  }, [grid, sheet]);
}
