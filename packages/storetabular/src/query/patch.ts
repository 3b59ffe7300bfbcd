import { inSteps, type Work } from '@rowpipe/common';
import { ChunkedList } from '../rows/chunked-list';
import type { RowSet } from '../rows/row-set';
import {
  everyRow,
  isComparable,
  isFound,
  isMatch,
  locatorOf,
  type FirstRows,
  type Found,
} from './found';
import { withMarks } from './mask';

/** Each change takes a binary search, which is some twenty comparisons. */
export const CHANGES_PER_STEP = 64;

/** What a query finds in another version of its rows, at a cost that follows the changed slots. */
export function* patchFound(
  found: Found,
  rows: RowSet,
  changed: readonly number[],
): Work<Found | undefined> {
  if (found.rows === rows) return found;
  if (!found.filter && !found.order) return everyRow(rows);
  const next = { ...found, rows };
  if (changed.length === 0) return next;
  if (!isComparable(found, found.list)) return undefined;

  const draft = found.list.edit();
  const matches = new Set<number>();
  const eachChanged = (visit: (slot: number) => void): Work =>
    inSteps(changed.length, (from, to) => changed.slice(from, to).forEach(visit), CHANGES_PER_STEP);

  yield* eachChanged((slot) => {
    if (isFound(found, slot)) draft.remove(slot, locatorOf(found, slot));
  });
  yield* eachChanged((slot) => {
    if (!isMatch(next, slot)) return;
    draft.insert(slot, locatorOf(next, slot));
    matches.add(slot);
  });

  const list = draft.toList();
  if (!isComparable(next, list)) return undefined;
  return { ...next, list, mask: found.mask && withMarks(found.mask, changed, matches) };
}

/**
 * The first rows in another version. A changed row is among them if it comes before the last
 * unchanged one: past that, rows that are not known yet could come first.
 */
export function patchFirstRows(
  first: FirstRows,
  rows: RowSet,
  changed: readonly number[],
): FirstRows {
  const { filter, order } = first;
  const query = { rows, filter, order };
  const isChanged = new Set(changed);
  const unchanged = ChunkedList.from(first.list.slice().filter((slot) => !isChanged.has(slot)));
  if (unchanged.length === 0) return { ...query, list: unchanged };

  const compareToLast = locatorOf(query, unchanged.at(unchanged.length - 1));
  const draft = unchanged.edit();
  for (const slot of changed) {
    const isAmongFirst = rows.has(slot) && compareToLast(slot) < 0 && isMatch(query, slot);
    if (isAmongFirst) draft.insert(slot, locatorOf(query, slot));
  }
  return { ...query, list: draft.toList() };
}
