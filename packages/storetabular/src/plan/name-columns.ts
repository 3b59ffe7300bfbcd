import {
  columnKey,
  columnName,
  ignoringStrayFields,
  mapColumns,
  sortKeyOf,
  type Column,
} from '@rowpipe/common';

/** Gives an `id` to each column that a query could not tell from the others without one. */
export function nameColumns<Row>(columns: readonly Column<Row>[]): Column<Row>[] {
  const taken = new Set<unknown>();
  let place = 0;

  return mapColumns(columns, (column, isLeaf) => {
    if (!isLeaf) return column;
    place++;
    const key = columnKey(column);
    // Functions made in a loop share their text.
    const isAmbiguous = typeof column.property === 'function' && taken.has(key);
    const sortsByRows = key === undefined && sortKeyOf({ ...column, id: place }) !== undefined;
    taken.add(key);
    if (column.id === undefined && (isAmbiguous || sortsByRows))
      return { ...column, id: columnName(column) ?? `column ${place}` };
    // `_id` is far more often MongoDB's than a resolved value.
    return key === 'id' ? ignoringStrayFields(column) : column;
  });
}
