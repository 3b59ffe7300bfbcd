import type { Controller } from './controller';
import { isSaving } from './data/edits';
import type { GridHandle } from './props';
import type { Row } from './row';

export function createHandle(grid: Controller): GridHandle<Row> {
  return {
    applyChanges(changes) {
      const { props, table } = grid.view;
      if (isSaving(props)) grid.edits.confirm(changes);
      else table.applyChanges(changes);
    },
    getRows: () => grid.edits.rows,
    async settled() {
      await grid.view.table.settled();
    },
  };
}
