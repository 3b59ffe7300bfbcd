import { getField, isPlaceholderRow, NONE } from '@rowpipe/common';
import { emptySelection, type RowId, type RowSelection } from 'selectabular/rows';
import { canSelect, checkedOf } from './checked';
import type { Choices } from './choices';
import { isSelectedIn, LONG_LIST, withSelected } from './id-lists';

function idsOf(choices: Choices, rows: Iterable<unknown>): RowId[] {
  const ids = Array.from(rows, choices.idOf);
  if (!ids.some((id) => id == null)) return ids as RowId[];
  const { idField } = choices.result.input.plan.fields;
  throw new Error(
    `A row has no "${idField}". Rows are selected by id; name its field with idField.`,
  );
}

/** The leaves of the shown rows from one index to another. An open parent would bring along children that lie beyond the end. */
function* leavesBetween(choices: Choices, anchor: number, clicked: number): Generator<unknown> {
  const { outline } = choices.result;
  const start = Math.min(anchor, clicked);
  const end = Math.max(anchor, clicked) + 1;
  const rows = outline.slice(start, Math.min(end + 1, outline.length));
  for (let index = start; index < end; index++) {
    const row = rows[index - start];
    const isOpen =
      choices.isBranch(row) &&
      getField(rows[index - start + 1], outline.parentField) === choices.idOf(row);
    if (index === clicked || !isOpen) yield* choices.under(row);
  }
}

/** A range with rows that are not loaded cannot be listed, so the click then counts for its own row alone. */
function leavesToToggle(choices: Choices, anchor: number, clicked: number): Iterable<unknown> {
  const loadedCount = choices.result.outline.loadedRows?.().length;
  if (loadedCount === undefined) return leavesBetween(choices, anchor, clicked);
  const range =
    Math.abs(anchor - clicked) < loadedCount
      ? [...leavesBetween(choices, anchor, clicked)]
      : undefined;
  return range && !range.some(isPlaceholderRow) ? range : leavesBetween(choices, clicked, clicked);
}

/** The selection after a click on a row's checkbox. With `range`, all rows from the last clicked one get the same state. */
export function toggleRow(
  choices: Choices,
  selection: RowSelection,
  id: RowId,
  range: boolean,
): RowSelection {
  const { outline } = choices.result;
  const index = outline.indexOf(id);
  const [row] = index === NONE ? [] : outline.slice(index, index + 1);
  if (index !== NONE && !canSelect(choices, row)) return selection;

  const state = index === NONE ? isSelectedIn(selection)(id) : checkedOf(choices, selection, row);
  const selected = state !== true;
  if (choices.isSingle && selected) return { ids: [id], anchor: id };
  if (choices.isSingle && selection.except) return emptySelection;
  // A row that is not shown can still be named.
  if (index === NONE) return { ...withSelected(selection, [id], selected), anchor: id };

  const anchor = range && !choices.isSingle ? outline.indexOf(selection.anchor) : NONE;
  const leaves = leavesToToggle(choices, anchor === NONE ? index : anchor, index);
  return { ...withSelected(selection, idsOf(choices, leaves), selected), anchor: id };
}

/** The selection with all the matching rows selected, or not. Rows that a filter hides are never selected unseen. */
export function selectAll(
  choices: Choices,
  selection: RowSelection,
  selected: boolean,
): RowSelection {
  const staysListed = selected !== Boolean(selection.except);
  if (!staysListed && choices.countIfEveryRow !== undefined && selection.ids.length > LONG_LIST)
    return { ...selection, ids: [] };
  return withSelected(selection, idsOf(choices, choices.all()), selected);
}
