// Which parts of which lists the rows on the screen need.
import { lowerBound } from '@rowpipe/common';
import type { Edits } from '../loading/edits';
import {
  rowInPlace,
  sizeOf,
  type Branch,
  type Entry,
  type GapEntry,
  type ItemEntry,
  type Layout,
} from './layout';
import { EMPTY_LIST, isLoaded, type List, type Span, type Window } from './list';
import { ROOT_KEY } from './shape';

/** Indexes on the screen, from `start` to just before `end`. */
export interface Range {
  start: number;
  end: number;
}

export interface Need extends Span {
  branch: Branch;
  cursor: string | undefined;
  /** It is far from anything that is loaded, as while the scrollbar is dragged. */
  isJump: boolean;
}

export interface Pacing {
  windowSize: number;
  /** How many items a list that ends in a tail loads before the user asks for more. */
  batchSize: number;
}

const entryIndexAt = (entries: readonly Entry[], index: number): number =>
  Math.max(0, lowerBound(0, entries.length, (at) => entries[at]!.start <= index) - 1);

export function* entriesIn({ entries }: Layout, { start, end }: Range): Generator<Entry> {
  for (let at = entryIndexAt(entries, start); at < entries.length && entries[at]!.start < end; at++)
    if (entries[at]!.start + sizeOf(entries[at]!) > start) yield entries[at]!;
}

/** The loaded items in a range, and the groups and rows that they are in. */
export function itemsAround(layout: Layout, range: Range): Set<ItemEntry> {
  const items = new Set<ItemEntry>();
  for (const entry of entriesIn(layout, range)) {
    let item = entry.type === 'item' ? entry : entry.branch.parent;
    for (; item && !items.has(item); item = item.branch.parent) items.add(item);
  }
  return items;
}

export const isPaused = (list: List, { batchSize }: Pacing): boolean =>
  list.end >= batchSize * (list.extensions + 1);

/** Where the window with an item of a gap starts: beside a neighbor or at a cursor if it can. */
function windowStart(list: List, gap: GapEntry, wanted: number, size: number): number {
  const earliest = list.isSequential ? 0 : Math.max(gap.offset, wanted - size + 1);
  for (let offset = wanted; offset >= earliest; offset--)
    if (list.cursors.has(offset)) return offset;
  return wanted - gap.offset < size ? gap.offset : wanted - (wanted % size);
}

/** What the ranges need, the most urgent first. */
export function needsOf(
  layout: Layout,
  ranges: readonly Range[],
  pacing: Pacing,
  edits: Edits,
): Need[] {
  const { shape, byKey, branches } = layout;
  const { windowSize } = pacing;
  const listOf = ({ key }: Branch): List => byKey.get(key) ?? EMPTY_LIST;
  const needs = new Map<string, Need>();

  const hasRemovedRows = ({ items }: Window): boolean =>
    items.some((item) => item && 'row' in item && rowInPlace(item, shape, edits) === undefined);

  function add(branch: Branch, offset: number, isJump = false): void {
    const list = listOf(branch);
    const key = `${branch.key} ${offset}`;
    if (needs.has(key) || list.failures.some((failure) => failure.offset === offset)) return;
    const cursor = list.cursors.get(offset);
    needs.set(key, {
      branch,
      offset,
      limit: windowSize,
      cursor,
      isJump: isJump && cursor === undefined,
    });
  }

  function addGap(gap: GapEntry, range: Range): void {
    const list = listOf(gap.branch);
    if (gap.type === 'tail')
      return isPaused(list, pacing) ? undefined : add(gap.branch, gap.offset);
    const end = gap.offset + Math.min(gap.length, range.end - gap.start);
    for (let wanted = gap.offset + Math.max(0, range.start - gap.start); wanted < end;) {
      const start = windowStart(list, gap, wanted, windowSize);
      add(gap.branch, start, start > gap.offset);
      wanted = Math.max(wanted + 1, start + windowSize);
    }
  }

  const top = branches.get(ROOT_KEY)!;
  const root = listOf(top);
  if (!isLoaded(root)) add(top, 0);
  for (const range of ranges) {
    for (const entry of entriesIn(layout, range)) if (entry.type !== 'item') addGap(entry, range);
    for (const { branch, window } of itemsAround(layout, range)) {
      const isMatch = shape.kind === 'searched tree' && window === root.windows[0];
      if (window?.isStale) add(isMatch ? top : branch, window.offset);
    }
    // A flat list has no tail.
    const hasMore = root.count === undefined || (root.isSequential && root.end < root.count);
    if (shape.kind === 'flat' && hasMore && range.end >= layout.length) add(top, root.end);
  }
  // Even off the screen, these would put all the later rows at the wrong index.
  for (const branch of edits.count === 0 ? [] : branches.values()) {
    for (const window of listOf(branch).windows)
      if (window.isStale && hasRemovedRows(window)) add(branch, window.offset);
  }
  return [...needs.values()];
}
