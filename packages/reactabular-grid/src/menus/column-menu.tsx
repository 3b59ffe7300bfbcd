'use client';

import type { ReactElement } from 'react';
import { useController } from '../context';
import type { ColumnPopupProps } from '../controller';
import { columnSections } from './column-items';
import { contextItems } from './context-items';
import { entry, joinSections, type Entries } from './entries';
import { boxAt, Menu } from './menu';
import { useHeaderAnchor } from './use-header-anchor';

export function ColumnMenu({ view: { labels }, column, point }: ColumnPopupProps): ReactElement {
  const grid = useController();
  const anchorOf = useHeaderAnchor(column.id);

  function getEntries(): Entries {
    const general = point
      ? contextItems(grid)
      : [entry(labels.columns, () => grid.panels.set({ isArranging: true }), true)];
    return joinSections([...columnSections(grid, column), general]);
  }
  return (
    <Menu
      label={labels.columnMenu(column.name)}
      getEntries={getEntries}
      anchorOf={point ? () => boxAt(point) : anchorOf}
      onClose={() => grid.closePopups()}
      onLeave={() => grid.panels.set({ columnPopup: undefined })}
    />
  );
}
