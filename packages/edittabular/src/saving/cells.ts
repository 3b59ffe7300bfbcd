import { columnKey, idOfChange, type Change, type Column, type Reader } from '@rowpipe/common';

/** By id, the properties that changes write. `true` stands for a whole row that comes or goes. */
export type WrittenCells = Map<unknown, Set<string> | true>;

export function writtenCells(changes: readonly Change[], idOf: Reader): WrittenCells {
  const cells: WrittenCells = new Map();
  for (const change of changes) {
    const id = idOfChange(change, idOf);
    const known = cells.get(id) ?? new Set<string>();
    if (change.type === 'update' && known !== true)
      for (const property of Object.keys(change.values)) known.add(property);
    cells.set(id, change.type === 'update' ? known : true);
  }
  return cells;
}

export function isWritten(cells: WrittenCells, id: unknown, property: string): boolean {
  const known = cells.get(id);
  return known === true || known?.has(property) === true;
}

export const propertiesOf = <Row>(
  columns: readonly Column<Row>[] | undefined,
  isServerOwned: boolean,
): string[] =>
  (columns ?? []).flatMap((column) =>
    Boolean(column.serverOwned) === isServerOwned && typeof column.property !== 'function'
      ? (columnKey(column)?.toString() ?? [])
      : [],
  );
