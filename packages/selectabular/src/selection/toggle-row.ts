import { optionError, treeFields } from '@rowpipe/common';
import { choicesUnder, modelRows, type SelectionOptions } from './row-model';
import { emptySelection, withIds, type RowId, type RowSelection } from './selection';
import { stateOf } from './selection-state';

export interface ToggleOptions<Row> extends SelectionOptions<Row> {
  /** At most one row is selected. It does not combine with `tree`. @default false */
  single?: boolean;
  /** The rows in the order on screen, if that is not `rows`. A range follows them. */
  shownRows?: readonly NoInfer<Row>[];
}

export interface ToggleRowOptions<Row> extends ToggleOptions<Row> {
  id: RowId;
  /** @default the opposite of what the row is now */
  selected?: boolean;
  /** Gives every row from the last toggled one to this one the same state. @default false */
  range?: boolean;
}

function idsInRange<Row>(options: ToggleRowOptions<Row>): RowId[] {
  const { id, selection, tree, rows, shownRows = rows } = options;
  const { idOf, parentOf } = treeFields('toggleRow', options);
  const shownIds = shownRows.map(idOf) as RowId[];
  const ends = [shownIds.indexOf(selection.anchor!), shownIds.indexOf(id)];
  if (ends.includes(-1)) return [id];

  // An open parent would bring along children that lie beyond the range's end.
  const openParents = new Set(tree ? shownRows.map(parentOf) : []);
  return shownIds
    .slice(Math.min(...ends), Math.max(...ends) + 1)
    .filter((other) => other === id || !openParents.has(other));
}

/**
 * The selection after a click on one row.
 *
 * @example toggleRow({ selection, rows, id: 7, range: event.shiftKey })
 */
export function toggleRow<Row>(options: ToggleRowOptions<Row>): RowSelection {
  const model = modelRows('toggleRow', options);
  const { id, selection, single } = options;
  if (id == null) throw optionError('toggleRow', 'id', "a row's id", id);

  const state = stateOf(model, selection);
  if (!state.canSelect(id)) return selection;
  const { selected = state.of(id) !== true } = options;
  if (single && selected) return { ids: [id], anchor: id };
  if (single && selection.except) return emptySelection;

  const tops = new Set(options.range && !single ? idsInRange(options) : [id]);
  // A row that is not loaded can still be named.
  const changed = model.ids.includes(id) ? choicesUnder(model, tops) : [id];
  return { ...withIds(selection, changed, selected), anchor: id };
}
