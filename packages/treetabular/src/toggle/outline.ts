import { getField, isGroupRow, linkRows, NONE, treeOrder, type TreeFields } from '@rowpipe/common';
import { positionsById } from '../locate-rows';
import { getLevel } from '../queries/get-level';
import { hasChildren } from '../queries/has-children';

/** What the toggles need to know about a whole tree, so that none of them has to scan it. */
interface Outline {
  parents: Int32Array;
  positions: Map<unknown, number>;
  fields: TreeFields;
  levels: Uint32Array;
  firstChildren: Int32Array;
  /** The ids and parent ids as they were, to notice an array that was changed in place. */
  ids: unknown[];
  parentIds: unknown[];
}

export interface Place {
  level: number;
  hasChildren: boolean;
}

/** How many ancestors are checked for changes. A cell's cost stays constant in a deep chain. */
const CHECKED_DEPTH = 32;

// Shared by all toggles, as columns declared inline make a new formatter on every render.
const outlines = /* @__PURE__ */ new WeakMap<readonly unknown[], Outline>();

function buildOutline(rows: readonly unknown[], fields: TreeFields): Outline {
  const parents = linkRows(rows, fields);
  const levels = new Uint32Array(rows.length);
  const firstChildren = new Int32Array(rows.length).fill(NONE);
  for (const row of treeOrder(parents)) {
    const parent = parents[row]!;
    if (parent === NONE) continue;
    levels[row] = levels[parent]! + 1;
    if (firstChildren[parent] === NONE) firstChildren[parent] = row;
  }
  const ids = rows.map(fields.idOf);
  const outline = {
    parents,
    positions: positionsById(rows, fields),
    fields,
    levels,
    firstChildren,
    ids,
    parentIds: rows.map(fields.parentOf),
  };
  outlines.set(rows, outline);
  return outline;
}

/** Whether the part of the outline that describes one row is still true. */
function holdsFor(
  outline: Outline,
  rows: readonly unknown[],
  { idField, parentField, idOf, parentOf }: TreeFields,
  index: number,
): boolean {
  const { fields, ids, parentIds, parents, firstChildren } = outline;
  if (fields.idField !== idField || fields.parentField !== parentField) return false;
  if (ids.length !== rows.length) return false;

  const isUnchanged = (row: number): boolean =>
    Object.is(idOf(rows[row]), ids[row]) && Object.is(parentOf(rows[row]), parentIds[row]);

  let row = index;
  for (let depth = 0; depth < CHECKED_DEPTH && row !== NONE; depth++) {
    if (!isUnchanged(row)) return false;
    row = parents[row] ?? NONE;
  }
  return isUnchanged(index + 1) && isUnchanged(firstChildren[index] ?? NONE);
}

/** Where a drawn row is in `rows`. Its `_index` is trusted only if the row there has its id. */
export function indexOfRow(
  rows: readonly unknown[],
  row: unknown,
  fields: TreeFields,
  useOutline: boolean,
): number {
  const id = fields.idOf(row);
  const isThere = (index: number | undefined): index is number =>
    index !== undefined && rows[index] !== undefined && fields.idOf(rows[index]) === id;

  const ownIndex = getField(row, '_index') as number | undefined;
  if (isThere(ownIndex)) return ownIndex;
  if (id == null) return NONE;

  const outline = useOutline ? (outlines.get(rows) ?? buildOutline(rows, fields)) : undefined;
  const known = outline?.positions.get(id);
  // The scan is for an array that was changed in place. `placeOf` then renews its outline.
  return isThere(known) ? known : rows.findIndex((candidate) => fields.idOf(candidate) === id);
}

export function placeOf(rows: readonly unknown[], index: number, fields: TreeFields): Place {
  let outline = outlines.get(rows);
  if (!outline || !holdsFor(outline, rows, fields, index)) outline = buildOutline(rows, fields);
  return {
    level: outline.levels[index] ?? 0,
    hasChildren: (outline.firstChildren[index] ?? NONE) !== NONE || isGroupRow(rows[index]),
  };
}

export const hasOutline = (rows: readonly unknown[]): boolean => outlines.has(rows);

/** As `placeOf`, from the rows around `index` alone. */
export function placeInTreeOrder(
  rows: readonly unknown[],
  index: number,
  fields: TreeFields,
): Place {
  const query = { ...fields, index };
  return { level: getLevel(query)(rows), hasChildren: hasChildren(query)(rows) };
}
