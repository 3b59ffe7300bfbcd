// What a table that loads in windows shows, and what it needs for that.
import type { Edits } from '../loading/edits';
import type { LoadedRows } from '../loading/loader';
import type { TableOptions } from '../options';
import { pageOf, type PagingMode } from '../paging';
import type { TableState } from '../state/table-state';
import type { Layout, Spanning } from './layout';
import { EMPTY_LIST, isLoaded } from './list';
import { needsOf, type Need, type Pacing, type Range } from './needs';
import { ROOT_KEY, type Shape } from './shape';
import { rootsOf } from './window-outline';

/** For a table with no page size. */
const SCROLL_WINDOW_SIZE = 100;
const LIST_WINDOW_SIZE = 250;

/** A table that draws every row gets this many of a list at a time. */
const LIST_BATCH_SIZE = 1000;

/** How a table shows its lists. */
export interface Display extends Pacing {
  /** The size of the table's pages, or 0. */
  perPage: number;
  byRoots: boolean;
  spanning: Spanning;
  /** Whether only the rows in the visible range are loaded. */
  followsRange: boolean;
}

export function displayOf(
  { paging, pageTreeBy }: Pick<TableOptions<unknown>, 'paging' | 'pageTreeBy'>,
  { perPage: size }: Pick<TableState, 'perPage'>,
  isTree: boolean,
  hasRange: boolean,
): Display {
  const followsRange = hasRange || paging === 'scroll';
  const perPage = paging === 'scroll' || paging === 'more' ? 0 : size;
  const byRoots = isTree && pageTreeBy !== 'rows';
  const windowSize = size || (followsRange ? SCROLL_WINDOW_SIZE : LIST_WINDOW_SIZE);
  const common = { perPage, byRoots, followsRange, windowSize };

  if (followsRange || (perPage > 0 && !byRoots))
    return { ...common, spanning: 'all', batchSize: Infinity };
  // A page of roots is as long as their open branches make it.
  if (perPage > 0) return { ...common, spanning: 'top level', batchSize: LIST_BATCH_SIZE };
  return {
    ...common,
    spanning: 'none',
    batchSize: paging === 'more' ? windowSize : LIST_BATCH_SIZE,
  };
}

export interface WindowView {
  /** The wanted shape. The layout is still of the one before until this has rows. */
  shape: Shape;
  layout: Layout;
  display: Display;
  /** The rows that are shown or soon may be, as indexes of the layout. */
  range: Range;
  needs: readonly Need[];
  mode: PagingMode;
  loaded: Omit<LoadedRows<unknown>, 'total'>;
}

/** The visible rows, and then the same with those just above and below. */
function rangesOf(
  page: Range,
  visible: Range | undefined,
  { followsRange, windowSize }: Display,
): Range[] {
  if (!followsRange) return [page];
  const { start = 0, end = 1 } = visible ?? {};
  const margin = Math.floor(windowSize / 4);
  const within = (index: number): number =>
    Math.max(page.start, Math.min(page.end, page.start + index));
  return [
    { start: within(start), end: within(end) },
    { start: within(start - margin), end: within(end + margin) },
  ];
}

/** Any failure, except that of a group or a tree row with nothing loaded. Its one placeholder shows that. */
function tableError({ byKey, branches }: Layout): Error | undefined {
  for (const key of branches.keys()) {
    const list = byKey.get(key) ?? EMPTY_LIST;
    const [failure] = list.failures;
    if (failure && (key === ROOT_KEY || isLoaded(list))) return failure.error;
  }
  return undefined;
}

export interface ViewInputs {
  /** Of the wanted shape, and of the one that is shown. */
  wanted: Layout;
  shown: Layout;
  display: Display;
  page: number;
  visible: Range | undefined;
  edits: Edits;
}

export function viewOf({ wanted, shown, display, page, visible, edits }: ViewInputs): WindowView {
  const { perPage, byRoots } = display;
  const root = shown.byKey.get(ROOT_KEY) ?? EMPTY_LIST;
  const isTopWhole = root.count !== undefined && root.end >= root.count;
  const isCounted =
    isTopWhole ||
    (root.count !== undefined && !root.isSequential && shown.shape.kind !== 'searched tree');
  const outline = { length: shown.length, roots: byRoots ? rootsOf(shown) : undefined };
  const waiting = { type: 'local', isCounted, isFinal: false, byRoots } as const;
  const shownPage = pageOf(waiting, { page, perPage }, outline);
  const ranges = rangesOf(shownPage, visible, display);

  const isCurrent = wanted === shown && isLoaded(root);
  const needs = needsOf(wanted, isCurrent ? ranges : [], display, edits);
  const error = tableError(wanted);
  const isLoading = needs.length > 0;
  const hasGaps = !isTopWhole || shown.entries.some(({ type }) => type !== 'item');
  const mayLackRows = edits.count > 0 && root.windows.some(({ isStale }) => isStale);
  const isComplete = shown.shape.kind === 'flat' && !hasGaps && !mayLackRows;
  return {
    shape: wanted.shape,
    layout: shown,
    display,
    range: ranges.at(-1)!,
    needs,
    mode: { ...waiting, isFinal: isCurrent && !isLoading && !error },
    loaded: {
      rows: shown.rows as unknown[],
      page,
      hasNext: isLoaded(root) && hasGaps,
      isComplete,
      isLoading,
      error,
    },
  };
}
