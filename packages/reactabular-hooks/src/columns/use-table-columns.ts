'use client';

import {
  isEqual,
  mapColumns,
  sortKeyOf,
  toSortingColumns,
  toSortKeys,
  type CellExtra,
  type Column,
  type Formatter,
} from '@rowpipe/common';
import { useMemo, type ReactNode } from 'react';
import { arrangeColumns, layoutColumns, orderAfterMove, resizable } from 'reactabular-columns';
import { columnHandle } from 'reactabular-dnd';
import { order as sortOrder, sort as sortHeader, strategies, type SortOptions } from 'sortabular';
import type { TableActions, TableState } from 'storetabular';
import { withChosenAggregates } from 'storetabular/internal';
import { columnChildren, headerRows } from 'table-resolver';
import type { MatchingOptions } from '../rows/use-row-query';
import type { TableLabels } from './labels';
import { forGroups, noteSkipped } from './outline-cells';
import { forPlaceholders } from './placeholder-cells';
import {
  withCellFormatters,
  withCountFormatters,
  withHeader,
  withHighlights,
  withPriority,
  withSkippedNote,
  withSortKey,
} from './wire-columns';
import { useEqual } from '../use-equal';

export interface ColumnFeatures<Row> extends MatchingOptions {
  /** `false` leaves the headers plain. An object holds the rules of a click. @default true */
  sortable?: boolean | Pick<SortOptions, 'multi' | 'maxColumns' | 'removable' | 'multiRemovable'>;
  /** Adds a handle for resizing to each header. The table needs a `Colgroup`. @default false */
  resizable?: boolean;
  /** Adds a handle for moving to each header. @default false */
  movable?: boolean;
  /** Marks what the search found, in cells that show text. @default false */
  highlight?: boolean;
  i18n?: TableLabels<NoInfer<Row>>;
}

export interface UseTableColumnsOptions<Row> extends ColumnFeatures<Row> {
  columns: readonly Column<Row>[];
  state: TableState;
  update: TableActions['update'];
  /** For the counts in notes. @default the user's */
  locale?: string;
  /** @internal */
  idField?: string;
  /** Some rows may be placeholders. @internal */
  isWindowed?: boolean;
  /** The `_skipped` of the totals. @internal */
  skipped?: unknown;
  /** A column to draw before the others, such as `checkboxColumn`'s. @internal */
  leading?: Column<Row>;
  /** Formatters to add to whichever column is drawn first, such as a tree's toggle. @internal */
  firstCell?: readonly Formatter<CellExtra<Row>>[];
}

export interface TableColumns<Row> {
  /** The leaves to draw, for `Table.Provider` and `Colgroup`. */
  columns: Column<Row>[];
  /** For `Table.Header`, when columns are nested. */
  headerRows: Column<Row>[][];
  /** Your own columns as they are arranged now, with the hidden ones, for `VisibilityToggles`. */
  allColumns: Column<Row>[];
}

const NO_SEARCH = {};

const hasShownColumn = <Row>(columns: readonly Column<Row>[]): boolean =>
  columns.some(
    ({ visible, children }) => visible !== false && (!children?.length || hasShownColumn(children)),
  );

function withRowControls<Row>(
  columns: Column<Row>[],
  { leading, firstCell }: Pick<UseTableColumnsOptions<Row>, 'leading' | 'firstCell'>,
): Column<Row>[] {
  if (!leading && !firstCell) return columns;
  const leaves = columnChildren({ columns: layoutColumns()(columns) });
  const first = leaves.find(({ property }) => property !== undefined) ?? leaves[0];
  const wired = mapColumns(columns, (column, isLeaf) =>
    // Laying out copies a column, but not its header.
    firstCell && isLeaf && column.header === first?.header
      ? withCellFormatters(column, ...firstCell)
      : column,
  );
  return leading
    ? [{ ...leading, pinned: leaves[0]?.pinned === 'left' && 'left' }, ...wired]
    : wired;
}

/**
 * Columns that follow a table's state, with headers that change it.
 *
 * @example const { columns } = useTableColumns({ columns: declared, state, update });
 */
export function useTableColumns<Row>(options: UseTableColumnsOptions<Row>): TableColumns<Row> {
  const { columns, state, update, movable, strategy, leading, firstCell, locale, idField } =
    options;
  const skipped = useEqual(options.skipped, isEqual);
  const { columnOrder: order, columnWidths: widths, columnVisibility: visibility, sort } = state;
  const { columnPinning: pinning, aggregates } = state;
  const { resizable: isResizable, isWindowed } = options;
  const sortable = useEqual(options.sortable ?? true, isEqual);
  const i18n = useEqual(options.i18n, isEqual);
  const search = options.highlight ? state.search : NO_SEARCH;
  const isGrouped = state.groupBy.length > 0;

  const allColumns = useMemo(() => {
    const summed = withChosenAggregates(
      withCountFormatters(columns, aggregates, locale),
      aggregates,
    );
    const arranged = arrangeColumns({ order, widths, visibility, pinning })(summed);
    // Stored state can hide every column that is left, and nothing would show how to get them back.
    return hasShownColumn(arranged) ? arranged : arrangeColumns({ order, widths, pinning })(summed);
  }, [order, widths, visibility, pinning, aggregates, locale, columns]);

  return useMemo(() => {
    const sortingColumns = toSortingColumns(sort);
    const sortTransform = sortHeader({
      ...(typeof sortable === 'object' && sortable),
      strategy: strategies.byProperty,
      getSortingColumns: () => sortingColumns,
      onChange: (next) => update({ sort: toSortKeys(next) }),
    });
    const drawPriority = sortOrder({
      strategy: strategies.byProperty,
      getSortingColumns: () => sortingColumns,
    });
    const move = columnHandle({
      columns: allColumns,
      i18n,
      onMove: (moved) => update({ columnOrder: orderAfterMove({ columns: allColumns, ...moved }) }),
    });
    const resize = resizable({
      i18n,
      onResize: (next) =>
        update(({ columnWidths }) => ({ columnWidths: { ...columnWidths, ...next } })),
    });
    const handles = [...(movable ? [move] : []), ...(isResizable ? [resize] : [])];

    const note = noteSkipped(i18n?.skipped, locale);

    const wired = mapColumns(allColumns, (column, isLeaf) => {
      const canSort = sortable && isLeaf && sortKeyOf(column) !== undefined;
      const headed = withHeader(
        column,
        canSort ? withSortKey(sortTransform) : undefined,
        canSort && sort.length > 1
          ? [withPriority(withSortKey<Row, ReactNode>(drawPriority)), ...handles]
          : handles,
      );
      if (!isLeaf) return headed;
      const footed = withSkippedNote(headed, skipped, note);
      const grouped = isGrouped ? forGroups(footed, note, idField) : footed;
      return withHighlights(isWindowed ? forPlaceholders(grouped) : grouped, search, strategy);
    });
    const laidOut = layoutColumns()(withRowControls(wired, { leading, firstCell }));
    return {
      columns: columnChildren({ columns: laidOut }),
      headerRows: headerRows({ columns: laidOut, stretch: true }),
      allColumns,
    };
  }, [
    allColumns,
    sort,
    sortable,
    update,
    i18n,
    movable,
    isResizable,
    isGrouped,
    isWindowed,
    search,
    strategy,
    leading,
    firstCell,
    skipped,
    locale,
    idField,
  ]);
}
