// What a header's menu offers.
import { isGroupable, ungroup } from '../columns/grouping';
import { isLastShown, moveColumn, peersOf } from '../columns/move-column';
import type { PreparedColumn } from '../columns/prepare-columns';
import type { Controller, View } from '../controller';
import { FilterPopup } from '../filters/filter-popup';
import { hasFilter, isFilterable, setFilter } from '../filters/filter-state';
import { isRtl } from '../input/viewport';
import { fittedWidth } from '../layout/fitted-width';
import { entry, type Entry, type Section } from './entries';

type AggregateName = Extract<PreparedColumn['aggregate'], string>;

const COUNTS: AggregateName[] = ['count', 'uniqueCount'];
const EXTREMES: AggregateName[] = ['min', 'max'];
const ARITHMETIC: AggregateName[] = ['sum', 'mean', 'median'];

function sortItems({ table, labels, props }: View, column: PreparedColumn): Section {
  const { sortable = true } = props;
  const property = column.model!.key ?? (column.sort && column.id);
  if (!sortable || column.sortable === false || property === undefined) return [];
  const { sort } = table.state;
  const current = sort.find((key) => key.property === property)?.direction;
  const isRemovable = sortable === true || sortable.removable !== false;

  const sortBy = (label: string, direction: 'asc' | 'desc'): Entry => ({
    label,
    checked: current === direction,
    onSelect: () => table.setSort([{ property, direction }]),
  });
  const clear = (): void => table.setSort(sort.filter((key) => key.property !== property));
  return [
    sortBy(labels.sortAscending, 'asc'),
    sortBy(labels.sortDescending, 'desc'),
    current !== undefined && isRemovable && entry(labels.clearSort, clear, true),
  ];
}

function filterItems({ view, panels }: Controller, column: PreparedColumn): Section {
  const { table, labels } = view;
  if (!isFilterable(column)) return [];
  const open = (): void =>
    panels.set({ columnPopup: { Component: FilterPopup, columnId: column.id } });
  return [
    // A `filterFn` understands only its own control.
    (!column.filterFn || column.filter !== undefined) && entry(labels.openFilter, open, true),
    hasFilter(table.state, column) &&
      entry(labels.clearFilter, () => setFilter(table, column, {}), true),
  ];
}

function groupItems(view: View, column: PreparedColumn): Section {
  const { table, labels } = view;
  const { groupBy } = table.state;
  const property = column.model!.key!;
  const toggle = groupBy.includes(property)
    ? entry(labels.ungroup(column.name), () => ungroup(view, property), true)
    : entry(
        `${labels.groupBy}: ${column.name}`,
        () => table.setGroupBy([...groupBy, property]),
        true,
      );
  const isGrouped = groupBy.length > 0;
  return [
    isGroupable(column, view) && toggle,
    isGrouped && entry(labels.expandAll, () => table.setAllExpanded(true), true),
    isGrouped && entry(labels.collapseAll, () => table.setAllExpanded(false), true),
  ];
}

/** Whether there would be a total. That takes all the rows, or a source that can work it out. */
function canAggregate({ props, table }: View, column: PreparedColumn): boolean {
  if (column.model!.key === undefined) return false;
  if (!props.source?.summarize) return table.isComplete;
  const { property, options, cell } = column;
  return typeof property !== 'function' && typeof options !== 'function' && !cell?.resolve;
}

function aggregateItem(view: View, column: PreparedColumn): Entry | false {
  if (!canAggregate(view, column)) return false;
  const { table, labels } = view;
  const { aggregate, ownAggregate, isNumeric, isFigure, type } = column;
  const names = new Set([
    ...(isNumeric || type === 'duration' ? ARITHMETIC : []),
    ...(isFigure ? EXTREMES : []),
    ...COUNTS,
    ...[ownAggregate, aggregate].filter((name) => typeof name === 'string'),
  ]);

  function choice(label: string, chosen: PreparedColumn['aggregate']): Entry {
    const stored =
      chosen === ownAggregate ? undefined : ((chosen ?? false) as AggregateName | false);
    return {
      label,
      checked: chosen === aggregate,
      onSelect: () => table.setAggregate(column.model!.key!, stored),
    };
  }
  const entries = [
    choice(labels.noAggregate, undefined),
    ...(typeof ownAggregate === 'function' ? [choice(labels.ownAggregate, ownAggregate)] : []),
    ...Array.from(names, (name) => choice(labels[name], name)),
  ];
  const shortcut = typeof aggregate === 'string' ? labels[aggregate] : undefined;
  return { label: labels.aggregate, entries, shortcut };
}

function layoutItems(grid: Controller, column: PreparedColumn): Section {
  const { view } = grid;
  const { table, labels } = view;
  const { id, pinned } = column;
  const peers = peersOf(view, id);

  /** The column may land out of view, and it has the cursor. */
  const followed = (change: () => void) => (): void => {
    change();
    requestAnimationFrame(() => grid.revealCursor());
  };
  const pin = (label: string, side: 'left' | 'right'): Entry => ({
    label,
    checked: pinned === side,
    isToggle: true,
    onSelect: followed(() => table.setColumnPinned(id, pinned !== side && side)),
  });
  function move(label: string, step: number): Entry | false {
    const targetId = peers[peers.indexOf(id) + step];
    const onSelect = followed(() => moveColumn(view, { sourceId: id, targetId: targetId! }));
    return view.props.movable !== false && entry(label, onSelect, targetId !== undefined);
  }
  const fit = (): void => table.setColumnWidths({ [id]: fittedWidth(grid, column) });

  // On a right-to-left page, a column that is pinned `left` stands at the right.
  const isMirrored = isRtl(grid.frame.current!);
  return [
    pin(labels.pinLeft, isMirrored ? 'right' : 'left'),
    pin(labels.pinRight, isMirrored ? 'left' : 'right'),
    move(labels.moveLeft, isMirrored ? 1 : -1),
    move(labels.moveRight, isMirrored ? -1 : 1),
    column.resizable !== false && entry(labels.fitColumn, fit, true),
    entry(labels.hideColumn, () => table.setColumnVisible(id, false), !isLastShown(view, id)),
  ];
}

export const columnSections = (grid: Controller, column: PreparedColumn): Section[] => [
  sortItems(grid.view, column),
  filterItems(grid, column),
  [...groupItems(grid.view, column), aggregateItem(grid.view, column)],
  layoutItems(grid, column),
];
