import { isPlaceholderRow } from '@rowpipe/common';
import type { Checked, RowSelection } from 'selectabular/rows';
import type { Choices } from './choices';
import { isSelectedIn } from './id-lists';

export const canSelect = (choices: Choices, row: unknown): boolean =>
  !isPlaceholderRow(row) &&
  !choices.isLocked(row) &&
  !(choices.isBranch(row) && choices.result.outline.isTooLargeToSelect?.(row)) &&
  !choices.under(row).next().done;

/** What a row's checkbox shows. The leaves are read only until both a selected and another one are seen. */
export function checkedOf(choices: Choices, selection: RowSelection, row: unknown): Checked {
  const isSelected = isSelectedIn(selection);
  let seen: boolean | undefined;
  for (const leaf of choices.under(row)) {
    const isOn = isSelected(choices.idOf(leaf));
    if (seen !== undefined && isOn !== seen) return 'mixed';
    seen = isOn;
    if (selection.ids.length === 0) break;
  }
  // A locked parent is never selected, however many of its leaves are.
  return seen && choices.isLocked(row) ? 'mixed' : Boolean(seen);
}

/**
 * What the header's checkbox shows. It costs at most as much as the selection is long.
 * `listedCount` is how many of its ids belong to a row, if that is known.
 */
export function checkedOfAll(
  choices: Choices,
  selection: RowSelection,
  listedCount?: number,
): Checked {
  const count = choices.countIfEveryRow;
  if (count !== undefined && listedCount !== undefined) {
    if (listedCount > 0 && listedCount < count) return 'mixed';
    return count > 0 && listedCount > 0 !== Boolean(selection.except);
  }

  const isSelected = isSelectedIn(selection);
  const except = Boolean(selection.except);
  const hasListed = selection.ids.some((id) => choices.includes(id));
  let hasUnlisted = choices.result.stage === 'first rows';
  for (const row of choices.all()) {
    hasUnlisted ||= isSelected(choices.idOf(row)) === except;
    if (hasUnlisted) break;
  }
  if (hasListed && hasUnlisted) return 'mixed';
  return hasListed ? !except : hasUnlisted && except;
}
