import {
  gather,
  inSteps,
  linkRowsInSteps,
  markDescendants,
  NONE,
  treeOrder,
  type TreeFields,
  type Work,
} from '@rowpipe/common';
import { BLOCK_SIZE, blockOf, offsetOf } from '../rows/blocks';
import { ChunkedList } from '../rows/chunked-list';
import type { RowSet } from '../rows/row-set';
import type { Finder, Watcher } from './finder';
import type { Found, Query } from './found';
import { isMarked, type Mask } from './mask';

const ANCESTOR = 1;
const MATCH_OR_DESCENDANT = 2;

/** Marks the ancestors and the descendants of the matches too. */
function* withBranches(rows: RowSet, matches: Mask, fields: TreeFields): Work<Mask> {
  const slots = rows.order.slice();
  const parents = yield* linkRowsInSteps(yield* rows.collect(slots), fields);
  const reasons = new Uint8Array(slots.length);
  yield* inSteps(slots.length, (from, to) => {
    for (let index = from; index < to; index++) {
      if (!isMarked(matches, slots[index]!)) continue;
      reasons[index] = MATCH_OR_DESCENDANT;
      for (let row = parents[index]!; row !== NONE && !reasons[row]; row = parents[row]!)
        reasons[row] = ANCESTOR;
    }
  });
  markDescendants(reasons, parents, MATCH_OR_DESCENDANT);
  yield;

  const mask = matches.map(() => new Uint8Array(BLOCK_SIZE));
  yield* inSteps(slots.length, (from, to) => {
    for (let index = from; index < to; index++)
      if (reasons[index]) mask[blockOf(slots[index]!)]![offsetOf(slots[index]!)] = 1;
  });
  return mask;
}

/** The branches that hold a match, in tree order with sorted siblings. */
export function* findTree(
  query: Query,
  fields: TreeFields,
  finder: Finder,
  { progress }: Watcher,
): Work<Found> {
  const { rows, filter } = query;
  const matches = filter && (yield* finder.match(rows, filter, progress));
  const mask = matches && (yield* withBranches(rows, matches, fields));

  // Siblings keep their order, so one flat sort serves every level.
  const sorted = yield* finder.sort(query, mask, { progress, windowSize: 0, onFirstRows() {} });
  const slots = sorted.slice() as Uint32Array;
  const parents = yield* linkRowsInSteps(yield* rows.collect(slots), fields);
  const order = new Uint32Array(treeOrder(parents).buffer);
  yield;
  return { ...query, mask, list: ChunkedList.from(gather(slots, order)) };
}
