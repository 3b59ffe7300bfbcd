import type { Change } from 'edittabular';
import type { Row } from '../../row';
import type { SheetContext } from '../context';
import { hasRow, rowsOfSpan, spanOf } from '../selection/row-span';
import type { Position, Range, Sheet } from '../state';
import { standInFor } from './held-rows';

export type NewIds = ReadonlyMap<unknown, unknown>;

/** Makes the selection and the stand-ins follow rows that have got other ids. */
export function renameRows(sheet: Sheet, context: SheetContext, ids: NewIds): Sheet {
  if (ids.size === 0) return sheet;
  const { idField } = context;
  const { selection, held, editor } = sheet;
  const idNow = (id: unknown): unknown => (ids.has(id) ? ids.get(id) : id);
  const renameRow = (row: Row): Row =>
    ids.has(row[idField]) ? { ...row, [idField]: idNow(row[idField]) } : row;
  const renamePosition = (position: Position): Position => ({
    ...position,
    rowId: idNow(position.rowId),
  });
  function renameRange<Given extends Range>(range: Given): Given {
    if (![...ids.keys()].some((id) => hasRow(range.rows, id, -1, idField))) return range;
    return { ...range, rows: spanOf(rowsOfSpan(range.rows).map(renameRow), idField) };
  }

  const editedId = selection.cursor.rowId;
  return {
    ...sheet,
    selection: {
      ...selection,
      cursor: renamePosition(selection.cursor),
      anchor: renamePosition(selection.anchor),
      head: renamePosition(selection.head),
      ranges: selection.ranges.map(renameRange),
    },
    filling: sheet.filling && renameRange(sheet.filling),
    held: {
      ...held,
      rows: new Map(
        [...held.rows].map(([id, row]) => [
          idNow(id),
          ids.has(id) ? standInFor(idNow(id), row, context) : row,
        ]),
      ),
    },
    alias:
      editor && ids.has(editedId)
        ? { id: idNow(editedId), key: sheet.alias?.id === editedId ? sheet.alias!.key : editedId }
        : sheet.alias,
  };
}

/** In a tree, the changes that make children follow parents that have got other ids. */
export function relinkChildren(
  rows: readonly Row[],
  { props, idField, parentField }: SheetContext,
  ids: NewIds,
): Change<Row>[] {
  if (!props.tree || ids.size === 0) return [];
  const known = new Set(rows.map((row) => row[idField]));
  return rows
    .filter((row) => ids.has(row[parentField]) && !known.has(row[parentField]))
    .map((row) => {
      const values = { [parentField]: ids.get(row[parentField]) };
      return { type: 'update', id: row[idField], values };
    });
}
