'use client';

import type { ReactElement } from 'react';
import { useController } from '../context';
import type { View } from '../controller';
import { useStore } from '../use-store';
import { ColumnDialog } from './column-dialog';
import { ContextMenu } from './context-menu';
import { FindPanel } from './find-panel';

/** Those that are open. They have a component of their own, so that opening one redraws no rows. */
export function Panels({ view }: { view: View }): ReactElement {
  const { menu, finding, isArranging } = useStore(useController().panels, (state) => state);
  return (
    <>
      {finding && <FindPanel request={finding} />}
      {isArranging && <ColumnDialog view={view} />}
      {menu && <ContextMenu key={`${menu.x} ${menu.y}`} {...menu} />}
    </>
  );
}
