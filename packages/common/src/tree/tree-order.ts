import { sequence } from '../cells/dictionary';
import { NONE } from './link-rows';

/** Row positions, depth first: each row is followed by its descendants, and siblings keep order. */
export function treeOrder(parents: Int32Array): Int32Array {
  const firstChild = new Int32Array(parents.length).fill(NONE);
  const nextSibling = new Int32Array(parents.length);
  let firstRoot = NONE;

  for (let row = parents.length - 1; row >= 0; row--) {
    const parent = parents[row]!;
    nextSibling[row] = parent === NONE ? firstRoot : firstChild[parent]!;
    if (parent === NONE) firstRoot = row;
    else firstChild[parent] = row;
  }

  const order = new Int32Array(parents.length);
  let row = firstRoot;
  for (let place = 0; place < order.length; place++) {
    order[place] = row;
    if (firstChild[row] !== NONE) {
      row = firstChild[row]!;
    } else {
      while (nextSibling[row] === NONE && parents[row] !== NONE) row = parents[row]!;
      row = nextSibling[row]!;
    }
  }
  return order;
}

/** Row positions with each parent before its children. Rows mostly come so, and then need no walk. */
export function parentsFirst(parents: Int32Array): ArrayLike<number> {
  for (let row = 0; row < parents.length; row++) if (parents[row]! > row) return treeOrder(parents);
  return sequence(parents.length);
}

/** Writes `mark` in `marks` for all that is below the rows that have it. */
export function markDescendants(marks: Uint8Array, parents: Int32Array, mark = 1): Uint8Array {
  const order = parentsFirst(parents);
  for (let place = 0; place < order.length; place++) {
    const row = order[place]!;
    const parent = parents[row]!;
    if (parent !== NONE && marks[parent] === mark) marks[row] = mark;
  }
  return marks;
}
