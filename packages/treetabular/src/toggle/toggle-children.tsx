import { assertFunction, treeFields, type TreeOptions } from '@rowpipe/common';
import type { ReactElement } from 'react';
import { drawToggle, type ToggleExtra, type ToggleLook } from './draw-toggle';
import { hasOutline, indexOfRow, placeInTreeOrder, placeOf } from './outline';

export interface ToggleChildrenOptions<Row> extends TreeOptions, ToggleLook {
  /** Gives the whole tree, hidden rows included. Return the same array until it changes. */
  getRows(): readonly Row[];
  getShowingChildren(extra: ToggleExtra<Row>): boolean | null | undefined;
  /** Gets the row's index in `getRows()`. */
  toggleShowingChildren(index: number): void;
  /** Finds a drawn row in `getRows()`. @default by its id */
  getIndex?(rowData: Row): number;
}

/**
 * A cell formatter that indents a row by its level, and gives a parent a button that opens it.
 *
 * @example { cell: { formatters: [toggleChildren({ getRows, getShowingChildren, toggleShowingChildren })] } }
 */
export function toggleChildren<Row>(
  options: ToggleChildrenOptions<Row>,
): (value: unknown, extra: ToggleExtra<Row>) => ReactElement {
  for (const option of ['getRows', 'getShowingChildren', 'toggleShowingChildren'] as const) {
    assertFunction('tree.toggleChildren', option, options?.[option]);
  }
  const fields = treeFields('tree.toggleChildren', options);
  const { getRows, getShowingChildren, toggleShowingChildren, getIndex } = options;

  let isRebuilt = false;

  const locate = (rows: readonly Row[], row: Row): number =>
    getIndex ? getIndex(row) : indexOfRow(rows, row, fields, !isRebuilt);

  return (value, extra) => {
    const rows = getRows();
    // An outline is wasted on a `getRows` that builds a new array for each call.
    isRebuilt ||= !hasOutline(rows) && getRows() !== rows;
    const index = locate(rows, extra.rowData);
    const { level, hasChildren } = (isRebuilt ? placeInTreeOrder : placeOf)(rows, index, fields);
    const isOpen = Boolean(getShowingChildren(extra));

    function toggle(): void {
      // Found again: rows can be added above this one without it being redrawn.
      const current = locate(getRows(), extra.rowData);
      if (current >= 0) toggleShowingChildren(current);
    }

    return drawToggle(options, { level, hasChildren, isOpen, onToggle: toggle }, value, extra);
  };
}
