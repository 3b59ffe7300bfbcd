import { isGroupable } from '../columns/grouping';
import type { Controller } from '../controller';
import { clearFilters, isFilterable, setFilter } from '../filters/filter-state';
import { formatCount, isDataRow, rowAt } from '../row';
import { canEditCell } from '../sheet/editing/editor';
import { isFiltered } from '../sheet/query';
import { describeSelection } from '../sheet/selection/describe-selection';
import { rowIndexOf } from '../sheet/selection/ranges';
import { blocksOf, rowsOfRanges, tickedRowsOf } from '../sheet/selection/selected-cells';
import { entry, joinSections, type Entries, type Section } from './entries';
import { copyFromMenu, pasteFromMenu } from './menu-clipboard';

function historyItems({ view: { labels, isChangeable }, sheet, run }: Controller): Section {
  const { past, future } = sheet.state.history;
  return [
    isChangeable &&
      entry(labels.undo, () => run({ type: 'undo' }), past.length, `${labels.ctrl}+Z`),
    isChangeable &&
      entry(labels.redo, () => run({ type: 'redo' }), future.length, `${labels.ctrl}+Y`),
  ];
}

/** The items for the selected cells, and those for their rows. */
function selectionItems(grid: Controller): Section[] {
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
        entry(labels.cut, () => copyFromMenu(grid, { isCut: true }), canClear, ctrl('X')),
      entry(labels.copy, () => copyFromMenu(grid), canCopy, tickedCount ?? ctrl('C')),
      isEditable &&
        entry(labels.paste, () => pasteFromMenu(grid), blocks.length || rows.length, ctrl('V')),
      isEditable &&
        entry(labels.clearCells, () => run({ type: 'clearCells' }), canClear, labels.deleteKey),
      entry(
        labels.copyWithHeaders,
        () => copyFromMenu(grid, { headers: true }),
        canCopy,
        tickedCount,
      ),
    ],
    [
      canInsert && entry(labels.insertAbove, () => run({ type: 'insertRow', side: 'above' }), true),
      canInsert && entry(labels.insertBelow, () => run({ type: 'insertRow', side: 'below' }), true),
      canRemove &&
        entry(labels.removeRows, () => run({ type: 'removeRows' }), isRemovable, tickedCount),
    ],
  ];
}

/** Above the rows, there are no cells to act on. Only an empty grid and the ticked rows are reached from there. */
function headerItems(grid: Controller): Section[] {
  const { view, sheet, run } = grid;
  const { labels, isEditable, canInsert, canRemove } = view;
  const canStart = view.rows.length === 0 && canInsert;
  const hasTicked = tickedRowsOf(sheet.state.selection, view) !== undefined;
  return [
    [
      canStart &&
        isEditable &&
        entry(labels.paste, () => pasteFromMenu(grid), true, `${labels.ctrl}+V`),
      canStart && entry(labels.addRow, () => run({ type: 'insertRow', side: 'end' }), true),
      hasTicked && entry(labels.copy, () => copyFromMenu(grid), true, `${labels.ctrl}+C`),
      hasTicked && canRemove && entry(labels.removeRows, () => run({ type: 'removeRows' }), true),
    ],
  ];
}

function viewItems({ view, sheet, panels }: Controller, isInHeader: boolean): Section {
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
    setFilter(table, column!, { condition: value == null ? { $in: [null, ''] } : { $eq: value } });
  }
  const findLabel = isEditable ? labels.findAndReplace : labels.find;
  return [
    !isInHeader &&
      entry(
        labels.filterByValue,
        filterByValue,
        row && isDataRow(row) && column && isFilterable(column),
      ),
    (hasFilters || !isInHeader) &&
      entry(labels.clearFilters, () => clearFilters(table), hasFilters),
    column !== undefined &&
      // A header's own menu has this.
      !(isInHeader && column.hasMenu) &&
      isGroupable(column, view) &&
      entry(
        `${labels.groupBy}: ${column.name}`,
        () => table.setGroupBy([...groupBy, property]),
        !isGrouped,
      ),
    entry(
      findLabel,
      () => panels.set({ finding: {} }),
      true,
      `${labels.ctrl}+${isEditable ? 'H' : 'F'}`,
    ),
    entry(labels.columns, () => panels.set({ isArranging: true }), true),
  ];
}

/** The items for where the cursor is, with lines between their groups. */
export function contextItems(grid: Controller): Entries {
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
  return joinSections(groups);
}
