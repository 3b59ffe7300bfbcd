'use client';

import type { ReactElement } from 'react';
import { useController } from '../context';
import type { View } from '../controller';
import { contextItems } from '../menus/context-items';
import { boxAt, Menu } from '../menus/menu';
import { useStore } from '../use-store';
import { ColumnDialog } from './column-dialog';
import { FindPanel } from './find-panel';

/** Those that are open. They have a component of their own, so that opening one redraws no rows. */
export function Panels({ view }: { view: View }): ReactElement {
  const grid = useController();
  const {
    menu,
    columnPopup: popup,
    finding,
    isArranging,
  } = useStore(grid.panels, (state) => state);
  const column = popup && view.columns.find(({ id }) => id === popup.columnId);
  return (
    <>
      {finding && <FindPanel request={finding} />}
      {isArranging && <ColumnDialog view={view} />}
      {menu && (
        <Menu
          key={`${menu.x} ${menu.y}`}
          label={view.labels.menu}
          getEntries={() => contextItems(grid)}
          anchorOf={() => boxAt(menu)}
          onClose={() => grid.closePopups()}
          onLeave={() => grid.panels.set({ menu: undefined })}
        />
      )}
      {column && (
        <popup.Component key={column.id} view={view} column={column} point={popup.point} />
      )}
    </>
  );
}
