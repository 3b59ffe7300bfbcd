import type { Controller, Point } from '../controller';
import { messageOf } from '../row';
import { HEADER_ROW } from '../sheet/selection/moves';

/** Puts the cursor on a header, and opens its menu. That and the filters are loaded when they are first needed. */
export async function openColumnMenu(
  grid: Controller,
  index: number,
  point?: Point,
): Promise<void> {
  const columnId = grid.view.columns[index]!.id;
  grid.run({ type: 'moveTo', place: { row: HEADER_ROW, column: index }, reveal: false });
  try {
    const { ColumnMenu } = await import('./column-menu');
    grid.panels.set({ columnPopup: { Component: ColumnMenu, columnId, point } });
  } catch (error) {
    grid.run({ type: 'notify', message: grid.view.labels.toolFailed(messageOf(error)) });
  }
}
