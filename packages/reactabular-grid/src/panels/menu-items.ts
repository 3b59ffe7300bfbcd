import type { Controller } from '../controller';
import { isFilterable } from '../filters/filter-row';
import { clearFilters, setFilter } from '../filters/filter-state';
import { BLANK } from '../filters/filter-text';
import type { MenuItem } from '../props';
import { formatCount, isDataRow, rowAt } from '../row';
import { canEditCell } from '../sheet/editing/editor';
import { isFiltered } from '../sheet/query';
import { describeSelection } from '../sheet/selection/describe-selection';
import { rowIndexOf } from '../sheet/selection/ranges';
import { blocksOf, rowsOfRanges, tickedRowsOf } from '../sheet/selection/selected-cells';
import { copyFromMenu, pasteFromMenu } from './menu-clipboard';
import { isGroupable } from './toolbar';

type Group = (MenuItem | '-' | false)[];

const item = (
  label: string,
  onSelect: () => unknown,
  isEnabled: unknown,
  shortcut?: string,
): MenuItem => ({
  label,
  onSelect,
  disabled: !isEnabled,
  shortcut,
});

function historyItems({ view: { labels, isChangeable }, sheet, run }: Controller): Group {
  const { past, future } = sheet.state.history;
  return [
    isChangeable && item(labels.undo, () => run({ type: 'undo' }), past.length, `${labels.ctrl}+Z`),
    isChangeable &&
      item(labels.redo, () => run({ type: 'redo' }), future.length, `${labels.ctrl}+Y`),
  ];
}

/** The items for the selected cells, and those for their rows. */
function selectionItems(grid: Controller): Group[] {
  const { view, sheet, run } = grid;
  const { labels, locale, isEditable, canInsert, canRemove, rowMeta } = view;
  const { selection } = sheet.state;
  const blocks = blocksOf(selection.ranges, view);
  const ticked = tickedRowsOf(selection, view);
  const rows = ticked ?? rowsOfRanges(selection.ranges, view);

  const canCopy = ticked ?? blocks.length;
  const canClear =
    isEditable &&
    blocks.some((block) =>
      block.columns.some(
        (column) =>
          !column.isReadOnly && block.rows.some((row) => canEditCell(sheet.state, { row, column })),
      ),
    );
  const tickedCount =
    ticked && labels.selectedCount(formatCount(ticked.length, locale), ticked.length);
  const isRemovable = rows.some((row) => !rowMeta?.(row)?.disabled);
  const ctrl = (key: string): string => `${labels.ctrl}+${key}`;

  return [
    [
      isEditable &&
        item(labels.cut, () => copyFromMenu(grid, { isCut: true }), canClear, ctrl('X')),
      item(labels.copy, () => copyFromMenu(grid), canCopy, tickedCount ?? ctrl('C')),
      isEditable &&
        item(labels.paste, () => pasteFromMenu(grid), blocks.length || rows.length, ctrl('V')),
      isEditable &&
        item(labels.clearCells, () => run({ type: 'clearCells' }), canClear, labels.deleteKey),
      item(
        labels.copyWithHeaders,
        () => copyFromMenu(grid, { headers: true }),
        canCopy,
        tickedCount,
      ),
    ],
    [
      canInsert && item(labels.insertAbove, () => run({ type: 'insertRow', side: 'above' }), true),
      canInsert && item(labels.insertBelow, () => run({ type: 'insertRow', side: 'below' }), true),
      canRemove &&
        item(labels.removeRows, () => run({ type: 'removeRows' }), isRemovable, tickedCount),
    ],
  ];
}

/** Above the rows, there are no cells to act on. Only an empty grid and the ticked rows are reached from there. */
function headerItems(grid: Controller): Group[] {
  const { view, sheet, run } = grid;
  const { labels, isEditable, canInsert, canRemove } = view;
  const canStart = view.rows.length === 0 && canInsert;
  const hasTicked = tickedRowsOf(sheet.state.selection, view) !== undefined;
  return [
    [
      canStart &&
        isEditable &&
        item(labels.paste, () => pasteFromMenu(grid), true, `${labels.ctrl}+V`),
      canStart && item(labels.addRow, () => run({ type: 'insertRow', side: 'end' }), true),
      hasTicked && item(labels.copy, () => copyFromMenu(grid), true, `${labels.ctrl}+C`),
      hasTicked && canRemove && item(labels.removeRows, () => run({ type: 'removeRows' }), true),
    ],
  ];
}

function viewItems({ view, sheet, panels }: Controller, isInHeader: boolean): Group {
  const { table, labels, isEditable } = view;
  const { cursor } = sheet.state.selection;
  const column = view.columns[cursor.column];
  const row = rowAt(view.rows, rowIndexOf(cursor, view));
  const { groupBy } = table.state;
  const property = String(column?.model?.key);
  const isGrouped = groupBy.includes(property);
  const hasFilters = isFiltered(table.state);

  function filterByValue(): void {
    const value = column!.model!.value(row!);
    setFilter(table, column!, { condition: value == null ? BLANK : { $eq: value } });
  }
  const findLabel = isEditable ? labels.findAndReplace : labels.find;
  return [
    !isInHeader &&
      item(
        labels.filterByValue,
        filterByValue,
        row && isDataRow(row) && column && isFilterable(column),
      ),
    (hasFilters || !isInHeader) && item(labels.clearFilters, () => clearFilters(table), hasFilters),
    column !== undefined &&
      isGroupable(column, view) &&
      item(
        `${labels.groupBy}: ${column.name}`,
        () => table.setGroupBy([...groupBy, property]),
        !isGrouped,
      ),
    item(
      findLabel,
      () => panels.set({ finding: {} }),
      true,
      `${labels.ctrl}+${isEditable ? 'H' : 'F'}`,
    ),
    item(labels.columns, () => panels.set({ isArranging: true }), true),
  ];
}

/** The items for where the cursor is, with lines between their groups. */
export function menuItems(grid: Controller): (MenuItem | '-')[] {
  const { view, sheet } = grid;
  const selection = describeSelection(sheet.state.selection, view);
  const groups = selection
    ? [
        historyItems(grid),
        ...selectionItems(grid),
        viewItems(grid, false),
        view.props.menuItems?.(selection) ?? [],
      ]
    : [...headerItems(grid), viewItems(grid, true)];
  return groups
    .map((group) => group.filter((one) => one !== false))
    .filter((group) => group.length > 0)
    .flatMap((group, place) => (place === 0 ? group : ['-' as const, ...group]));
}
