import { isDataRow, rowAt, type Row } from '../../row';
import type { Layout, SheetColumn, SheetContext } from '../context';
import { isFiltered } from '../query';
import type { Range, Selection } from '../state';
import { dataColumnsOf, isOneCell, rowIndexOf } from './ranges';
import { indexesOfSpan, rowsAt } from './row-span';
import { hasUnloadedRows } from './unloaded-rows';

/** Every one of some columns in every one of some data rows. Commands read and write only these. */
export interface Cells {
  rows: Row[];
  columns: SheetColumn[];
}

export const dataRowsIn = (rows: readonly Row[]): Row[] => rows.filter(isDataRow);

export const hasCells = ({ rows, columns }: Cells): boolean =>
  rows.length > 0 && columns.length > 0;

const cellsAt = (rows: number[], columns: number[], context: Layout): Cells => ({
  rows: dataRowsIn(rowsAt(context.rows, rows)),
  columns: columns.map((index) => context.columns[index]!),
});

/** A range with placeholders may be ten million rows long, and no command accepts it. */
const rowIndexesOf = (range: Range, context: Layout): number[] =>
  hasUnloadedRows(range, context) ? [] : indexesOfSpan(range.rows, context.rows, context.idField);

/** The cells of a range that are on the screen, in their order there. */
export const cellsOf = (range: Range, context: Layout): Cells =>
  cellsAt(rowIndexesOf(range, context), dataColumnsOf(range, context), context);

const ascending = (numbers: Iterable<number>): number[] =>
  [...new Set(numbers)].sort((a, b) => a - b);

/** The cells of several ranges, each once. Rows that have the same columns selected make one block. */
export function blocksOf(ranges: readonly Range[], context: Layout): Cells[] {
  if (ranges.length === 1) return [cellsOf(ranges[0]!, context)].filter(hasCells);

  // For each row, the numbers of the ranges that it is in.
  const memberships = new Map<number, string>();
  ranges.forEach((range, number) => {
    for (const index of rowIndexesOf(range, context))
      memberships.set(
        index,
        memberships.has(index) ? `${memberships.get(index)} ${number}` : `${number}`,
      );
  });

  const blocks = new Map<string, { rows: number[]; columns: number[] }>();
  const rowsByMembership = new Map<string, number[]>();
  function rowsFor(membership: string): number[] {
    const columns = ascending(
      membership.split(' ').flatMap((number) => dataColumnsOf(ranges[Number(number)]!, context)),
    );
    const block = blocks.get(columns.join()) ?? { rows: [], columns };
    blocks.set(columns.join(), block);
    rowsByMembership.set(membership, block.rows);
    return block.rows;
  }
  for (const [index, membership] of memberships)
    (rowsByMembership.get(membership) ?? rowsFor(membership)).push(index);

  return [...blocks.values()]
    .map(({ rows, columns }) => cellsAt(ascending(rows), columns, context))
    .filter(hasCells);
}

/** The data rows that any of the ranges touches, in their order on the screen. */
export function rowsOfRanges(ranges: readonly Range[], context: Layout): Row[] {
  const lists = ranges.map((range) => rowIndexesOf(range, context));
  return cellsAt(lists.length === 1 ? lists[0]! : ascending(lists.flat()), [], context).rows;
}

/**
 * The ticked rows that match the query, if the cursor points at them: it is on one, or on a
 * checkbox. A larger selection of cells comes first.
 */
export function tickedRowsOf(selection: Selection, context: SheetContext): Row[] | undefined {
  const { table, columns, firstColumn } = context;
  const { cursor, ranges } = selection;
  const isWholeRow = ({ rows, columnIds }: Range): boolean =>
    rows.top === rows.bottom && columnIds.length === columns.length - firstColumn;
  const isPointer = ranges.length <= 1 && ranges.every((one) => isOneCell(one) || isWholeRow(one));
  if (table.selectedCount === 0 || !isPointer) return undefined;

  const isTicked = (row: Row | undefined): boolean =>
    row !== undefined && table.checkedOf(row) === true;
  const isOnCheckbox = cursor.column < firstColumn && columns[cursor.column]?.id === undefined;
  if (!isOnCheckbox && !isTicked(rowAt(context.rows, rowIndexOf(cursor, context))))
    return undefined;
  const ticked = table.foundRows.filter(isTicked);
  return ticked.length > 0 ? ticked : undefined;
}

/** The same for a command. It throws if some of them are not loaded. */
export function allTickedRowsOf(selection: Selection, context: SheetContext): Row[] | undefined {
  const { table, isWindowed, labels } = context;
  const ticked = tickedRowsOf(selection, context);
  // A filter may hide rows that were ticked before it, and those are left out on purpose.
  const allMatch = Boolean(table.state.selection.except) || !isFiltered(table.state);
  if (ticked && isWindowed && allMatch && ticked.length < table.selectedCount)
    throw new Error(labels.notLoaded);
  return ticked;
}

/** The rows that a command on whole rows is for. */
export const targetRowsOf = (selection: Selection, context: SheetContext): Row[] =>
  allTickedRowsOf(selection, context) ?? rowsOfRanges(selection.ranges, context);
