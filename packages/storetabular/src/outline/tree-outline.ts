import {
  CHEAP_STEP_SIZE,
  inSteps,
  linkRowsInSteps,
  lowerBound,
  NONE,
  treeOrder,
  type TreeFields,
  type Work,
} from '@rowpipe/common';
import { BLOCK_SIZE } from '../rows/blocks';
import type { Listing } from '../summary/listing';
import { ROOT_LEAF, type Outline } from './outline';

/** The shape of a listing's tree. Rows are known by their index in the listing. */
export interface Tree {
  listing: Listing;
  fields: TreeFields;
  rows: readonly unknown[];
  parents: Int32Array;
  levels: Uint32Array;
  /** The rows depth first, each row's place in that order, and its number of descendants. */
  order: Int32Array;
  places: Uint32Array;
  sizes: Uint32Array;
  /** The index of each slot. */
  indexes: Int32Array;
}

export function* linkTree(listing: Listing, fields: TreeFields): Work<Tree> {
  const slots = listing.found.list.slice();
  const rows = yield* listing.rows.collect(slots);
  const parents = yield* linkRowsInSteps(rows, fields);
  const order = treeOrder(parents);
  const { length } = order;
  const levels = new Uint32Array(length);
  const places = new Uint32Array(length);
  const sizes = new Uint32Array(length);
  const indexes = new Int32Array(listing.rows.blockCount * BLOCK_SIZE).fill(NONE);

  function measure(from: number, to: number): void {
    for (let place = from; place < to; place++) {
      const row = order[place]!;
      places[row] = place;
      indexes[slots[row]!] = row;
      if (parents[row] !== NONE) levels[row] = levels[parents[row]!]! + 1;
      // Sizes add up from the far end, where children come before their parents.
      const late = order[length - 1 - place]!;
      if (parents[late] !== NONE) sizes[parents[late]!]! += sizes[late]! + 1;
    }
  }
  yield* inSteps(length, measure, CHEAP_STEP_SIZE);
  return { listing, fields, rows, parents, levels, order, places, sizes, indexes };
}

/** The indexes of the rows whose ancestors are all open, ascending. */
function* shownIndexes(tree: Tree, isExpanded: (id: unknown) => boolean): Work<Uint32Array> {
  const { rows, order, sizes, fields } = tree;
  const isShown = new Uint8Array(rows.length);
  let place = 0;
  yield* inSteps(rows.length, (_, to) => {
    while (place < to) {
      const row = order[place]!;
      isShown[row] = 1;
      const isClosed = sizes[row]! > 0 && !isExpanded(fields.idOf(rows[row]));
      place += isClosed ? sizes[row]! + 1 : 1;
    }
  });

  const shown = new Uint32Array(rows.length);
  let count = 0;
  for (let row = 0; row < rows.length; row++) if (isShown[row]) shown[count++] = row;
  return shown.slice(0, count);
}

export function* foldTree(tree: Tree, isExpanded: (id: unknown) => boolean): Work<Outline> {
  const { listing, fields, rows, parents, levels, order, places, sizes, indexes } = tree;
  const shown = yield* shownIndexes(tree, isExpanded);
  const rowOf = (id: unknown): number => indexes[listing.rows.slotOf(id)] ?? NONE;

  const roots: number[] = [];
  const findRoots = (from: number, to: number): void => {
    for (let index = from; index < to; index++)
      if (parents[shown[index]!] === NONE) roots.push(index);
  };
  yield* inSteps(shown.length, findRoots, CHEAP_STEP_SIZE);

  /** A row whose id is missing or repeated is found as an object. */
  function locate(row: unknown): number {
    const index = rowOf(fields.idOf(row));
    return index === NONE ? rows.indexOf(row) : index;
  }

  return {
    length: shown.length,
    parentField: fields.parentField,
    roots: new Uint32Array(roots),
    slice: (start, end) => Array.from(shown.subarray(start, end), (row) => rows[row]),
    indexOf(id) {
      const row = rowOf(id);
      const index = lowerBound(0, shown.length, (at) => shown[at]! < row);
      return shown[index] === row ? index : NONE;
    },
    placeOf(given) {
      const row = locate(given);
      return row === NONE ? ROOT_LEAF : { level: levels[row]!, hasChildren: sizes[row]! > 0 };
    },
    *leavesUnder(given) {
      const top = locate(given);
      if (top === NONE) return;
      for (const row of order.subarray(places[top], places[top]! + sizes[top]! + 1))
        if (sizes[row] === 0) yield rows[row];
    },
  };
}
