import { getField, type TreeFields } from '@rowpipe/common';

/** The position of the last row with each id. */
export function positionsById(
  rows: readonly unknown[],
  { idOf }: TreeFields,
): Map<unknown, number> {
  const positions = new Map<unknown, number>();
  rows.forEach((row, position) => {
    const id = idOf(row);
    if (id != null) positions.set(id, position);
  });
  return positions;
}

/**
 * Makes a function that finds where in `rows` a row is, given that row or a copy of it. Identity
 * decides, then the id; `_index` tells apart copies of rows that share an id or have none.
 */
export function rowLocator(
  rows: readonly unknown[],
  fields: TreeFields,
): (row: unknown) => number | undefined {
  const { idOf } = fields;
  let next = 0;
  let byId: Map<unknown, number> | undefined;
  let byIdentity: Map<unknown, number> | undefined;

  return (row) => {
    // A search mostly gives the same rows in the same order, and one pass finds them all.
    while (next < rows.length) if (Object.is(rows[next++], row)) return next - 1;

    const id = idOf(row);
    const position = (byId ??= positionsById(rows, fields)).get(id);
    if (position !== undefined && byId.size === rows.length) return position;

    byIdentity ??= new Map(rows.map((candidate, place) => [candidate, place]));
    const index = getField(row, '_index') as number;
    const isIndexTrue = rows[index] !== undefined && idOf(rows[index]) === id;
    return byIdentity.get(row) ?? (isIndexTrue ? index : position);
  };
}
