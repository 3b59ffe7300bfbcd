import { assertChanges, NONE, type Change } from '@rowpipe/common';
import { changeRows, type EditedRows } from 'edittabular/internal';
import { RowDraft } from './row-draft';
import type { RowSet } from './row-set';

/** The rows after some changes, at a cost that follows their number. It throws if one cannot be made. */
export function applyChanges(
  rows: RowSet,
  changes: readonly Change[],
  idField: string | undefined,
): RowSet {
  assertChanges('applyChanges', changes, rows.data.ids.idOf);
  const draft = new RowDraft(rows);
  // The slots of the ids that these changes have inserted or removed so far.
  const moved = new Map<unknown, number>();

  const list: EditedRows<unknown> = {
    placeOf(id) {
      const slot = moved.get(id) ?? rows.slotOf(id);
      return slot === NONE ? undefined : slot;
    },
    at: (slot) => draft.at(slot),
    replace: (slot, row) => draft.replace(slot, row),
    insert: (id, row, before) => void moved.set(id, draft.insert(row, before)),
    remove(id, slot) {
      draft.remove(slot);
      moved.set(id, NONE);
    },
  };
  changeRows('applyChanges', { changes, idField }, list);
  return draft.isChanged ? draft.toRows() : rows;
}
