// An edited row stays where it is until the next search or sort, because those see its stand-in:
// the row as it was. A new row's stand-in is a copy of its neighbor.
import type { Change } from 'edittabular';
import type { Row } from '../../row';
import type { SheetContext } from '../context';
import { isFiltered } from '../query';
import { NOTHING_HELD, type Outcome, type Sheet } from '../state';

/** Whether an edit could move its row, or hide it. */
function isOrderedHere({ props, table: { state }, isWindowed }: SheetContext): boolean {
  // A tree that is loaded whole is searched and sorted here.
  const isRemote = props.source ? !props.tree || isWindowed : (props.manual ?? props.total != null);
  return !isRemote && (state.sort.length > 0 || isFiltered(state));
}

/** A key that is shown can be searched and sorted, so it stays the model's. Only a tree needs each row's own. */
export function standInFor(
  id: unknown,
  model: Row,
  { props, columns, idField }: SheetContext,
): Row {
  const isKeyShown = columns.some(({ keyRules }) => keyRules);
  return isKeyShown && !props.tree ? model : { ...model, [idField]: id };
}

/** The stand-ins after some changes, which the table has not seen yet. */
export function heldAfter(
  { held, editor }: Sheet,
  context: SheetContext,
  changes: readonly Change<Row>[],
  neighbor?: Row,
): Sheet['held'] {
  const { idField, table } = context;
  if (!isOrderedHere(context)) return held;
  const rows = new Map(held.rows);
  const model = neighbor && (rows.get(neighbor[idField]) ?? neighbor);

  for (const change of changes) {
    if (change.type === 'insert' && model && !rows.has(change.row[idField]))
      rows.set(change.row[idField], standInFor(change.row[idField], model, context));
    if (change.type !== 'update' || rows.has(change.id)) continue;
    // The editor has kept its row in the place that it had when the edit began.
    const row = editor?.row?.[idField] === change.id ? editor!.row : table.getRow(change.id);
    if (row) rows.set(change.id, row);
  }
  return rows.size > 0 ? { rows, query: table.state } : held;
}

/** Lets edited rows take their places in the search and the sort. */
export const releaseRows = (sheet: Sheet): Outcome => ({
  sheet: { ...sheet, held: NOTHING_HELD },
  focus: true,
});
