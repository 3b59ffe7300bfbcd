import type { TreeFields } from './tree-fields';

/** Stands for no row, in arrays of row positions. */
export const NONE = -1;

export interface Links {
  /** The position of each row's parent, or `NONE`. It has no cycles. */
  parents: Int32Array;
  /** The position of the last row with each id. */
  positions: Map<unknown, number>;
}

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

/**
 * Finds each row's parent, in rows of any order. A row whose parent is missing is a root. Of rows
 * that share an id, the nearest one above a child is its parent.
 */
export function linkRows(rows: readonly unknown[], { idOf, parentOf }: TreeFields): Links {
  const parents = new Int32Array(rows.length).fill(NONE);
  const positions = new Map<unknown, number>();
  const waiting: number[] = [];

  for (let index = 0; index < rows.length; index++) {
    const parentId = parentOf(rows[index]);
    if (parentId != null) {
      const parent = positions.get(parentId);
      if (parent === undefined) waiting.push(index);
      else parents[index] = parent;
    }
    const id = idOf(rows[index]);
    if (id != null) positions.set(id, index);
  }

  for (const index of waiting) parents[index] = positions.get(parentOf(rows[index])) ?? NONE;
  if (waiting.length > 0) breakCycles(parents, waiting);
  return { parents, positions };
}
