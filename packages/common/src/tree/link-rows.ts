import { finish, inSteps, STEP_SIZE, type Work } from '../work/work';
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
function* linkInOrder(
  parents: Int32Array,
  rows: readonly unknown[],
  { idOf, parentOf }: TreeFields,
): Work<boolean> {
  function linkRange(from: number, to: number): boolean {
    for (let index = from; index < to; index++) {
      const parentId = parentOf(rows[index]);
      let parent = parentId == null ? NONE : index - 1;
      // A row that is skipped here is skipped for good, which keeps this linear.
      while (parent !== NONE && idOf(rows[parent]) !== parentId) parent = parents[parent]!;
      if (parent === NONE && parentId != null) return false;
      parents[index] = parent;
    }
    return true;
  }

  for (let from = 0; from < rows.length; from += STEP_SIZE) {
    if (!linkRange(from, Math.min(from + STEP_SIZE, rows.length))) return false;
    yield;
  }
  return true;
}

/** `linkRows` as work that can pause. */
export function* linkRowsInSteps(rows: readonly unknown[], fields: TreeFields): Work<Int32Array> {
  const parents = new Int32Array(rows.length);
  if (yield* linkInOrder(parents, rows, fields)) return parents;

  const { idOf, parentOf } = fields;
  const positions = new Map<unknown, number>();
  const waiting: number[] = [];
  yield* inSteps(rows.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const parentId = parentOf(rows[index]);
      parents[index] = positions.get(parentId) ?? NONE;
      if (parents[index] === NONE && parentId != null) waiting.push(index);
      const id = idOf(rows[index]);
      if (id != null) positions.set(id, index);
    }
  });

  yield* inSteps(waiting.length, (from, to) => {
    for (const index of waiting.slice(from, to))
      parents[index] = positions.get(parentOf(rows[index])) ?? NONE;
  });
  breakCycles(parents, waiting);
  return parents;
}

/**
 * The position of each row's parent, or `NONE`, for rows in any order. It has no cycles, and a row
 * whose parent is missing is a root. Of rows that share an id, one above a child is its parent.
 */
export const linkRows = (rows: readonly unknown[], fields: TreeFields): Int32Array =>
  finish(linkRowsInSteps(rows, fields));
