// What is loaded of one list: the table's top level, or what is directly inside one group or tree row.
import type { SummaryGroup } from '@rowpipe/common';
import { besideLoaded, endOf } from './seams';

export interface RowItem {
  id: unknown;
  row: unknown;
  /** In a tree. */
  childCount?: number;
}

export interface GroupItem {
  id: string;
  group: SummaryGroup;
}

export type Item = RowItem | GroupItem;

/** The answer to one request. */
export interface Window {
  offset: number;
  /** `null` is the place of an item that a later answer had somewhere else. */
  items: readonly (Item | null)[];
  /** In a searched tree, the rows above the matches. */
  ancestors?: readonly RowItem[];
  /** The cursor that it was asked for with, and the one that came with it. */
  cursor?: string;
  nextCursor?: string;
  /** How many times the rows had been edited or saved when it was asked for. */
  epoch: number;
  /** It is shown until it has been loaded again. */
  isStale?: boolean;
}

/** Part of a list. */
export interface Span {
  offset: number;
  limit: number;
}

export interface List {
  /** In the order of their offsets. Those that were not used for a while are dropped. */
  windows: readonly Window[];
  /** The number of items, if that is known. */
  count: number | undefined;
  /** The offset after the last item that was ever loaded. */
  end: number;
  /** By offset. */
  cursors: ReadonlyMap<number, string>;
  /** The source ignores offsets, so the list can only grow at its end. */
  isSequential: boolean;
  firstId: unknown;
  failures: readonly (Span & { error: Error })[];
  /** How many times the user has asked for more of it. */
  extensions: number;
}

export const EMPTY_LIST: List = {
  windows: [],
  count: undefined,
  end: 0,
  cursors: /* @__PURE__ */ new Map(),
  isSequential: false,
  firstId: undefined,
  failures: [],
  extensions: 0,
};

export interface Answer extends Pick<Window, 'ancestors'> {
  items: readonly Item[];
  total?: number;
  cursor?: string;
}

export const isLoaded = ({ count, end }: List): boolean => count !== undefined || end > 0;

/** Empties the places of items that are now elsewhere. */
export function withoutIds(list: List, ids: ReadonlySet<unknown>): List {
  const hasMoved = (item: Item | null): boolean => item !== null && ids.has(item.id);
  if (!list.windows.some(({ items }) => items.some(hasMoved))) return list;
  const windows = list.windows.map((window) => ({
    ...window,
    items: window.items.map((item) => (hasMoved(item) ? null : item)),
  }));
  return { ...list, windows };
}

/** Cuts off the empty places that a new window covers, so that they become a gap if it is dropped. */
function uncovered(window: Window, by: Window): Window {
  const isCovered = (index: number): boolean =>
    window.items[index] === null &&
    window.offset + index >= by.offset &&
    window.offset + index < endOf(by);
  let start = 0;
  while (isCovered(start)) start++;
  let end = window.items.length;
  while (end > start && isCovered(end - 1)) end--;
  if (end - start === window.items.length) return window;
  return { ...window, offset: window.offset + start, items: window.items.slice(start, end) };
}

export interface Asked extends Span {
  cursor: string | undefined;
  epoch: number;
  /** Whether the user has edited a row. */
  isEdited(id: unknown): boolean;
}

function countAfter(list: List, asked: Asked, answer: Answer): number | undefined {
  const { items, total, cursor } = answer;
  const end = asked.offset + items.length;
  // The total of a later page may be the first one's, which its cursor has carried.
  const isCounted = total !== undefined && (asked.cursor === undefined || list.count === undefined);
  const count = isCounted ? total : list.count;
  if (cursor !== undefined && cursor !== asked.cursor)
    return count === undefined ? undefined : Math.max(count, end + 1);
  if (asked.cursor !== undefined) return end;
  if (items.length === 0) return Math.min(count ?? end, end);
  if (count !== undefined) return Math.max(count, end);
  // With neither a total nor cursors, a full page is the only sign that more may follow.
  return items.length === asked.limit ? undefined : end;
}

/** A source that ignores the offset returns its first rows again. */
const hasIgnoredOffset = (list: List, asked: Asked, { items }: Answer): boolean =>
  asked.cursor === undefined &&
  asked.offset > 0 &&
  list.firstId != null &&
  !asked.isEdited(list.firstId) &&
  items[0]?.id === list.firstId;

/** A stale window with only empty places would never be on the screen, and so never be loaded again. */
const isEmpty = ({ items, isStale }: Window): boolean =>
  isStale ? items.every((item) => item === null) : items.length === 0;

/** The list's other windows, once one has been loaded. */
function windowsBeside(list: List, window: Window, asked: Asked, isRecounted: boolean): Window[] {
  const { offset, limit, epoch } = asked;
  const ids = new Set<unknown>(window.items.flatMap((item) => item?.id ?? []));
  const isReplaced = (other: Window): boolean =>
    Boolean(other.isStale) && other.offset >= offset && other.offset < offset + limit;
  // An edited row that leaves its old place may belong in any of the older windows.
  const hasLeft = (item: Item | null): boolean =>
    item !== null && asked.isEdited(item.id) && !ids.has(item.id);
  const areAllOutdated =
    isRecounted || list.windows.some((other) => isReplaced(other) && other.items.some(hasLeft));
  const isOutdated = (other: Window): boolean =>
    other.epoch < epoch && (areAllOutdated || other.items.some((item) => item && ids.has(item.id)));
  const windows = list.windows
    .filter((other) => !isReplaced(other))
    .map((other) => (isOutdated(other) ? { ...other, isStale: true } : other));
  return withoutIds({ ...list, windows }, ids).windows.map((other) =>
    uncovered(besideLoaded(other, window), window),
  );
}

export function withAnswer(list: List, asked: Asked, answer: Answer): List {
  if (hasIgnoredOffset(list, asked, answer)) {
    // Without a cursor, there is no way to the other rows.
    const count = list.cursors.has(list.end) ? list.count : list.end;
    if (!list.isSequential) return { ...list, isSequential: true, count };
  }

  const { offset, epoch } = asked;
  const { items, ancestors, cursor } = answer;
  const window = { offset, items, ancestors, cursor: asked.cursor, nextCursor: cursor, epoch };
  const count = countAfter(list, asked, answer);
  const isRecounted = asked.cursor === undefined && count !== list.count;
  const others = windowsBeside(list, window, asked, isRecounted);

  const cursors = new Map(list.cursors);
  if (cursor !== undefined) cursors.set(endOf(window), cursor);
  return {
    ...list,
    windows: [window, ...others]
      .filter((one) => !isEmpty(one) && one.offset < (count ?? Infinity))
      .sort((a, b) => a.offset - b.offset),
    count,
    end: Math.min(Math.max(list.end, endOf(window)), count ?? Infinity),
    cursors,
    firstId: offset === 0 ? items[0]?.id : list.firstId,
    failures: [],
  };
}

/** The list with everything to be loaded again. One that can only grow starts again from its first window. */
export function outdated(list: List, keepsAll: boolean): List {
  const isKept = keepsAll && !list.isSequential && list.count !== undefined;
  const kept = isKept ? list.windows : list.windows.filter(({ offset }) => offset === 0);
  return {
    ...list,
    windows: kept.map((window) => ({ ...window, isStale: true })),
    // An empty list has no window to mark.
    count: list.count || undefined,
    end: isKept ? list.end : (kept[0]?.items.length ?? 0),
    cursors: EMPTY_LIST.cursors,
    failures: [],
  };
}

/** The list with a request that has failed. Groups that it was to update lose their outdated aggregates. */
export function withFailure(list: List, { offset, limit }: Span, error: Error): List {
  const withoutFigures = (item: Item | null): Item | null =>
    item && 'group' in item ? { ...item, group: { ...item.group, aggregates: {} } } : item;
  const windows = list.windows.map((window) =>
    window.offset === offset ? { ...window, items: window.items.map(withoutFigures) } : window,
  );
  return { ...list, windows, failures: [...list.failures, { offset, limit, error }] };
}
