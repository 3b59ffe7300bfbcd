import { type PreparedColumn } from '../columns/prepare-columns';
import { columnChildren } from 'table-resolver';
import { apply, type Change } from 'edittabular';
import { isGroupRow } from 'grouptabular';
import type { Controller, View } from '../controller';
import { pagingOf } from '../data/use-grid-table';
import type { GridSelection } from '../props';
import { rowAt, type Row } from '../row';
import { attempt } from './run';

export function selectionOf({
  cursor: { range },
  view: { table, columns },
}: Controller): GridSelection<Row> | undefined {
  return (
    range && {
      range,
      columns: columns.slice(range.left, range.right + 1),
      // A million rows are copied only for those who ask.
      get rows(): Row[] {
        return table.view.slice(range.top, range.bottom + 1).filter((row) => !isGroupRow(row));
      },
    }
  );
}

/** The values that put a row in the branch or the groups of another. */
function valuesBeside(view: View, row?: Row): Row {
  const { props, table, idField, parentField } = view;
  const leaves = columnChildren({ columns: table.allColumns as PreparedColumn[] });
  const columnOf = (key: string): PreparedColumn | undefined =>
    leaves.find(({ model }) => model?.key === key);
  const isField = (key: string): boolean => typeof columnOf(key)?.property !== 'function';

  if (isGroupRow(row)) {
    const { property = '', value } = row._group;
    const { cell, options } = columnOf(property) ?? {};
    // A computed value or a label is not what the group's rows hold.
    const isStored = isField(property) && !cell?.resolve && typeof options !== 'function';
    // The group row's own fields may hold aggregates.
    const outer = table.allRows.find((other) => other[idField] === (row as Row)[table.parentField]);
    return { ...valuesBeside(view, outer), ...(isStored && { [property]: value }) };
  }
  const { groupBy } = table.state;
  const kept = props.tree && groupBy.length === 0 ? [parentField] : groupBy.filter(isField);
  return Object.fromEntries(row ? kept.map((property) => [property, row[property]]) : []);
}

/** Makes new rows, in the branch and the groups of their neighbour. */
export function rowMaker({ view, edits }: Controller, neighbour: Row | undefined): () => Row {
  const { props, idField } = view;
  const values = valuesBeside(view, neighbour);
  let number: number | undefined;

  /** Among numbers, the next one; or a negative one, for a server to replace. */
  function nextId(): unknown {
    if (typeof edits.rows[0]?.[idField] !== 'number')
      return `new-${Math.random().toString(36).slice(2)}`;
    const step = props.onCreateRows ? -1 : 1;
    number ??= edits.rows.reduce(
      (most, row) => Math.max(most, step * Number(row[idField]) || 0),
      step < 0 ? edits.lastProvisional : 0,
    );
    if (step < 0) edits.lastProvisional = number + 1;
    return step * ++number;
  }

  return () => {
    const own: Row = props.createRow?.() ?? {};
    const id = own[idField] ?? nextId();
    return apply<Row>({ changes: [{ type: 'update', id, values }], idField })([
      { ...own, [idField]: id },
    ])[0]!;
  };
}

/** Adds a row beside the cursor's, or at the end, and goes to it. */
export function insertRow(grid: Controller, side: 'above' | 'below' | 'end'): void {
  const { view, cursor, edits } = grid;
  const { table, idField } = view;
  // The end of rows that are still loading would run away.
  if (side === 'end' && view.props.source && table.hasNext && pagingOf(view.props) === 'more') {
    cursor.moveTo({ row: Math.max(0, cursor.state.at.row), column: view.firstColumn });
    return insertRow(grid, 'below');
  }
  const beside = side === 'end' ? table.allRows.at(-1) : rowAt(table.view, cursor.state.at.row);
  const neighbour = isGroupRow(beside) ? undefined : beside;

  attempt(grid, () => {
    const row = rowMaker(grid, beside)();
    const place = edits.rows.findIndex((other) => other[idField] === neighbour?.[idField]);
    const before =
      side === 'end' || place < 0
        ? undefined
        : edits.rows[side === 'above' ? place : place + 1]?.[idField];
    edits.change([{ type: 'insert', row, before }], neighbour);
    cursor.expect(
      row[idField],
      side === 'end' ? view.firstColumn : Math.max(view.firstColumn, cursor.state.at.column),
      true,
    );
    cursor.focus();
  });
}

/** Removes the rows of the selection. In a tree, their branches go with them, unless they hold a disabled row. */
export function removeRows(grid: Controller): void {
  const { view, edits, cursor } = grid;
  const { idField, props, rowMeta } = view;
  const children = new Map<unknown, Row[]>();
  for (const row of props.tree ? edits.rows : []) {
    const parent = row[view.parentField];
    (children.get(parent) ?? children.set(parent, []).get(parent)!).push(row);
  }
  const ids = new Set<unknown>();
  for (const top of selectionOf(grid)?.rows ?? []) {
    if (ids.has(top[idField])) continue;
    const branch = new Set([top]);
    for (const row of branch)
      for (const child of children.get(row[idField]) ?? []) branch.add(child);
    if (![...branch].some((row) => rowMeta?.(row)?.disabled))
      for (const row of branch) ids.add(row[idField]);
  }

  attempt(grid, () => edits.change([...ids].map((id): Change<Row> => ({ type: 'remove', id }))));
  // The table cannot tell a source's removed rows from those on another page.
  const { selection } = view.table.state;
  if (selection.ids.some((id) => ids.has(id)))
    view.table.setSelection({ ...selection, ids: selection.ids.filter((id) => !ids.has(id)) });
  if (cursor.range)
    cursor.moveTo({ row: cursor.range.top, column: cursor.state.at.column }, { reveal: false });
}
