import { isGroupRow } from 'grouptabular';
import { clearCells, copyCells, pasteText, travel } from '../commands/cells';
import { insertRow, removeRows, selectionOf } from '../commands/rows';
import type { Controller } from '../controller';
import { isFilterable } from '../filters/filter-row';
import { clearFilters, isFiltered, setFilter } from '../filters/filter-state';
import type { MenuItem } from '../props';
import { rowAt } from '../row';
import { isGroupable } from './toolbar';
import { BLANK } from '../filters/filter-text';

/** A menu has no clipboard event to use, so the browser may ask the user, or refuse. */
async function withClipboard(
  { edits, view }: Controller,
  action: (clipboard: Clipboard) => Promise<unknown>,
): Promise<void> {
  try {
    await action(navigator.clipboard);
  } catch {
    edits.set({ notice: { message: view.labels.clipboardBlocked } });
  }
}

function copy(grid: Controller, then?: (grid: Controller) => void): void {
  const formats = Object.entries(copyCells(grid) ?? {});
  if (formats.length === 0) return;
  void withClipboard(grid, async (clipboard) => {
    await clipboard.write([
      new ClipboardItem(
        Object.fromEntries(formats.map(([type, text]) => [type, new Blob([text], { type })])),
      ),
    ]);
    then?.(grid);
  });
}

/** The items for the selection, in groups. */
export function menuItems(grid: Controller): (MenuItem | '-')[] {
  const { view, cursor, edits, panels } = grid;
  const { table, labels, isEditable, canInsert, canRemove } = view;
  const { past, future } = edits.state.history;
  const selection = selectionOf(grid);
  const column = view.columns[cursor.state.at.column]!;
  const property = String(column.model?.key);
  const row = rowAt(table.view, cursor.state.at.row);
  const value = row && !isGroupRow(row) ? column.model?.value(row) : undefined;
  const { groupBy } = table.state;

  const item = (
    label: string,
    onSelect: () => void,
    isEnabled: unknown = true,
    key?: string,
  ): MenuItem => ({
    label,
    onSelect,
    disabled: !isEnabled,
    shortcut: key?.length === 1 ? `${labels.ctrl}+${key}` : key,
  });
  const { isChangeable } = view;
  const condition = value == null ? BLANK : { $eq: value };

  const groups = [
    [
      isChangeable && item(labels.undo, () => travel(grid, 'undo'), past.length, 'Z'),
      isChangeable && item(labels.redo, () => travel(grid, 'redo'), future.length, 'Y'),
    ],
    [
      isEditable && item(labels.cut, () => copy(grid, clearCells), selection, 'X'),
      item(labels.copy, () => copy(grid), selection, 'C'),
      isEditable &&
        item(
          labels.paste,
          () =>
            void withClipboard(grid, async (clipboard) =>
              pasteText(grid, await clipboard.readText()),
            ),
          selection,
          'V',
        ),
      isEditable && item(labels.clearCells, () => clearCells(grid), selection, labels.deleteKey),
    ],
    [
      canInsert && item(labels.insertAbove, () => insertRow(grid, 'above')),
      canInsert && item(labels.insertBelow, () => insertRow(grid, 'below')),
      canRemove && item(labels.removeRows, () => removeRows(grid), selection),
    ],
    [
      item(
        labels.filterByValue,
        () => setFilter(table, column, { condition }),
        row && !isGroupRow(row) && isFilterable(column),
      ),
      item(labels.clearFilters, () => clearFilters(table), isFiltered(table.state)),
      isGroupable(column, view) &&
        item(
          `${labels.groupBy}: ${column.name}`,
          () => table.setGroupBy([...groupBy, property]),
          !groupBy.includes(property),
        ),
      item(
        isEditable ? labels.findAndReplace : labels.find,
        () => panels.set({ finding: {} }),
        true,
        isEditable ? 'H' : 'F',
      ),
      item(labels.columns, () => panels.set({ isArranging: true })),
    ],
    (selection && view.props.menuItems?.(selection)) ?? [],
  ];
  return groups
    .map((group) => group.filter((one) => one !== false))
    .filter((group) => group.length > 0)
    .flatMap((group, place) => (place === 0 ? group : ['-' as const, ...group]));
}
