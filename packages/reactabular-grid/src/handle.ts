import type { Controller } from './controller';
import type { GridHandle } from './props';
import type { Row } from './row';
import { isSaving } from './sheet/context';
import { currentRows } from './sheet/editing/current-rows';

export function createHandle(grid: Controller): GridHandle<Row> {
  return {
    applyChanges(changes) {
      const { props, table } = grid.view;
      if (isSaving(props)) grid.run({ type: 'changesReceived', changes });
      else table.applyChanges(changes);
    },
    getRows: () => currentRows(grid.sheet.state, grid.view),
    async settled() {
      await grid.view.table.settled();
    },
  };
}
