import { getField, type Links, type TreeFields } from '@rowpipe/common';

/**
 * Makes a function that finds where in `rows` a row is, given that row or a copy of it. The id
 * decides; identity and `_index` tell apart rows that share an id or have none.
 */
export function rowLocator(
  rows: readonly unknown[],
  { positions }: Links,
  { idOf }: TreeFields,
): (row: unknown) => number | undefined {
  let byIdentity: Map<unknown, number> | undefined;

  return (row) => {
    const id = idOf(row);
    const byId = positions.get(id);
    if (byId !== undefined && (rows[byId] === row || positions.size === rows.length)) return byId;

    byIdentity ??= new Map(rows.map((candidate, position) => [candidate, position]));
    const index = getField(row, '_index') as number;
    const isIndexTrue = rows[index] !== undefined && idOf(rows[index]) === id;
    return byIdentity.get(row) ?? (isIndexTrue ? index : byId);
  };
}
