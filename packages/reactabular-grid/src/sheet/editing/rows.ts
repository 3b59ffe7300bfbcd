// The commands that add and remove rows.
import type { Change } from 'edittabular';
import { isDataRow, rowAt, type Row } from '../../row';
import { isScrolled, type SheetContext } from '../context';
import { rowIndexOf } from '../selection/ranges';
import { collapse, goToRow } from '../selection/select';
import { dataRowsIn, targetRowsOf } from '../selection/selected-cells';
import { isBranchLoaded } from '../selection/unloaded-rows';
import type { Outcome, Sheet } from '../state';
import { commit } from './commit';
import { currentRows } from './current-rows';
import { rowMaker } from './new-rows';

/** Adds a row beside the cursor's, or at the end, and goes to it. */
export function insertRow(
  sheet: Sheet,
  context: SheetContext,
  { side }: { side: 'above' | 'below' | 'end' },
): Outcome {
  const { table, idField, props, firstColumn } = context;
  const { cursor } = sheet.selection;
  if (!context.canInsert) return { sheet };
  // The end of rows that are still loading would run away, so the row then goes by the cursor.
  const isLoadingMore = isScrolled(props) && table.hasNext;
  const isAtEnd = side === 'end' && !isLoadingMore;
  const beside = isAtEnd
    ? table.allRows.at(-1)
    : rowAt(context.rows, Math.max(0, rowIndexOf(cursor, context)));
  const neighbor = beside && isDataRow(beside) ? beside : undefined;

  const maker = rowMaker(sheet, context, beside);
  const row = maker.createRow();
  // Windows come in any order, so only the screen knows which row is next.
  const ordered = context.isWindowed ? dataRowsIn(table.allRows) : currentRows(sheet, context);
  const rows = isAtEnd ? [] : ordered;
  const index = rows.findIndex((other) => other[idField] === neighbor?.[idField]);
  const before = index < 0 ? undefined : rows[side === 'above' ? index : index + 1]?.[idField];
  const outcome = commit(maker.finish(), context, [{ type: 'insert', row, before }], neighbor);

  const column = side === 'end' ? firstColumn : Math.max(firstColumn, cursor.column);
  const target = { id: row[idField], column, isNew: true };
  return { ...outcome, sheet: goToRow(outcome.sheet, context, target), focus: true };
}

/** The ids of some rows. In a tree, their branches go with them, unless they hold a disabled row. */
function removableIds(tops: readonly Row[], sheet: Sheet, context: SheetContext): Set<unknown> {
  const { idField, parentField, props } = context;
  const children = new Map<unknown, Row[]>();
  for (const row of props.tree ? currentRows(sheet, context) : []) {
    if (!children.has(row[parentField])) children.set(row[parentField], []);
    children.get(row[parentField])!.push(row);
  }

  const ids = new Set<unknown>();
  for (const top of tops) {
    if (ids.has(top[idField])) continue;
    if (props.tree && context.isWindowed && !isBranchLoaded(top, context))
      throw new Error(context.labels.branchNotLoaded);
    const branch = new Set([top]);
    for (const row of branch)
      for (const child of children.get(row[idField]) ?? []) branch.add(child);
    if ([...branch].some((row) => props.rowMeta?.(row)?.disabled)) continue;
    for (const row of branch) ids.add(row[idField]);
  }
  return ids;
}

/** Removes the ticked rows, or else those of the selection. */
export function removeRows(sheet: Sheet, context: SheetContext): Outcome {
  if (!context.canRemove) return { sheet };
  const ids = removableIds(targetRowsOf(sheet.selection, context), sheet, context);
  const changes = [...ids].map((id): Change<Row> => ({ type: 'remove', id }));
  const outcome = commit(collapse(sheet, context).sheet, context, changes);

  // The table cannot tell a source's removed rows from those on another page.
  const { selection } = context.table.state;
  const kept = selection.ids.filter((id) => !ids.has(id));
  if (kept.length === selection.ids.length) return outcome;
  return { ...outcome, tableState: { selection: { ...selection, ids: kept } } };
}
