import type { TreeFields } from './tree-fields';

/** Stands for no row, in arrays of row positions. */
export const NONE = -1;

/** Makes the first row of each cycle a root. Every cycle has a row that points forward or at itself. */
function breakCycles(parents: Int32Array, starts: number[]): void {
  const visitedBy = new Int32Array(parents.length).fill(NONE);
  for (const start of starts) {
    let row = start;
    while (row !== NONE && visitedBy[row] === NONE) {
      visitedBy[row] = start;
      row = parents[row]!;
    }
    if (row === NONE || visitedBy[row] !== start) continue;

    let first = row;
    for (let member = parents[row]!; member !== row; member = parents[member]!) {
      first = Math.min(first, member);
    }
    parents[first] = NONE;
  }
}

/** Links rows that are in tree order, with no look-up table. It says whether they were. */
function linkInOrder(
  parents: Int32Array,
  rows: readonly unknown[],
  { idOf, parentOf }: TreeFields,
): boolean {
  for (let index = 0; index < rows.length; index++) {
    const parentId = parentOf(rows[index]);
    let parent = parentId == null ? NONE : index - 1;
    // A row that is passed over here is passed over for good, which keeps this linear.
    while (parent !== NONE && idOf(rows[parent]) !== parentId) parent = parents[parent]!;
    if (parent === NONE && parentId != null) return false;
    parents[index] = parent;
  }
  return true;
}

/**
 * The position of each row's parent, or `NONE`, for rows in any order. It has no cycles, and a row
 * whose parent is missing is a root. Of rows that share an id, one above a child is its parent.
 */
export function linkRows(rows: readonly unknown[], fields: TreeFields): Int32Array {
  const parents = new Int32Array(rows.length);
  if (linkInOrder(parents, rows, fields)) return parents;

  const { idOf, parentOf } = fields;
  const positions = new Map<unknown, number>();
  const waiting: number[] = [];
  for (let index = 0; index < rows.length; index++) {
    const parentId = parentOf(rows[index]);
    parents[index] = positions.get(parentId) ?? NONE;
    if (parents[index] === NONE && parentId != null) waiting.push(index);
    const id = idOf(rows[index]);
    if (id != null) positions.set(id, index);
  }

  for (const index of waiting) parents[index] = positions.get(parentOf(rows[index])) ?? NONE;
  breakCycles(parents, waiting);
  return parents;
}
