import type { Change } from 'edittabular';
import type { View } from '../controller';
import { isFiltered } from '../filters/filter-state';
import type { Row } from '../row';

/**
 * An edited row stays where it is until the next search or sort, because those see its ghost: the
 * row as it was. A new row's ghost is a copy of its neighbour.
 */
export type Ghosts = ReadonlyMap<unknown, Row>;

/** Whether an edit could move its row, or hide it. */
function isOrderedHere({ props, table: { state } }: View): boolean {
  const isRemote = props.source !== undefined || (props.manual ?? props.total != null);
  return !isRemote && (state.sort.length > 0 || isFiltered(state));
}

/** The ghosts after some changes, which the table has not seen yet. */
export function withGhosts(
  ghosts: Ghosts,
  view: View,
  changes: readonly Change<Row>[],
  neighbour?: Row,
): Ghosts {
  const { idField, table } = view;
  if (!isOrderedHere(view)) return ghosts;
  const next = new Map(ghosts);
  const model = neighbour && (ghosts.get(neighbour[idField]) ?? neighbour);

  for (const change of changes) {
    if (change.type === 'insert' && model)
      next.set(change.row[idField], { ...model, [idField]: change.row[idField] });
    if (change.type !== 'update' || next.has(change.id)) continue;
    const row = table.getRow(change.id);
    if (row) next.set(change.id, row);
  }
  return next;
}
