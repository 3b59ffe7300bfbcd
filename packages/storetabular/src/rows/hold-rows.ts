import { RowDraft } from './row-draft';
import { RowSet } from './row-set';

/** The rows as the search and the sort are to see them: with a stand-in for each row that is held in place. */
export function holdRows(rows: RowSet, held: ReadonlyMap<unknown, unknown> | undefined): RowSet {
  if (!held?.size) return rows;
  const draft = new RowDraft(rows);
  for (const [id, standIn] of held) {
    const slot = rows.slotOf(id);
    if (slot >= 0) draft.replace(slot, standIn);
  }
  return new RowSet(draft.toRows().data, rows.resolver);
}
