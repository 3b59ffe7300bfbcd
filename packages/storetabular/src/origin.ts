import type { LoadedRows, LoadOptions } from './loading/loader';
import type { SourceFrame } from './loading/source-data';
import type { TableOptions } from './options';
import type { PagingMode } from './paging';
import type { TableState } from './state/table-state';

/** Where a table's rows come from, and so who searches, sorts and pages them. */
export type Origin =
  /** All the rows are given, and the table does everything. */
  | 'memory'
  /** The owner has fetched one page. */
  | 'manual'
  /** A source returns one page at a time. */
  | 'source pages'
  /** A source returns all the matching rows, as groups need, or a table with no pages. */
  | 'source matches'
  /** A source returns all its rows, since a tree is searched here. */
  | 'source tree'
  /** A source returns the rows and the groups that are on the screen, as they are needed. */
  | 'source windows';

/** The origin of a table that does not load in windows. */
export function originOf<Row>(options: TableOptions<Row>, state: TableState): Origin {
  if (!options.source) return (options.manual ?? options.total != null) ? 'manual' : 'memory';
  if (options.tree) return 'source tree';
  return state.groupBy.length > 0 || state.perPage === 0 ? 'source matches' : 'source pages';
}

export const isQueriedHere = (origin: Origin): boolean =>
  origin === 'memory' || origin === 'source tree';

/** Where `'scroll'` cannot load windows, as with the user's transforms, it adds pages as `'more'` does. */
export const addsPages = <Row>({ source, paging }: TableOptions<Row>): boolean =>
  source !== undefined && (paging === 'more' || paging === 'scroll');

export function loadOptionsOf<Row>(
  options: TableOptions<Row>,
  state: TableState,
  origin: Origin,
): LoadOptions<Row> {
  const { source, paging, debounce, idField } = options;
  return {
    source,
    isPaused: origin === 'source windows',
    paging: paging === 'scroll' ? 'more' : paging,
    debounce,
    idField,
    query: origin === 'source tree' ? {} : state,
    page: state.page,
    perPage: origin === 'source pages' ? state.perPage : 0,
  };
}

export const NO_ROWS: never[] = [];

/** The rows that go into the pipeline. One page must never be grouped as if it were all the rows. */
export function givenRows<Row>(
  options: TableOptions<Row>,
  state: TableState,
  loaded: LoadedRows<Row>,
): readonly Row[] {
  if (!options.source) return options.rows || NO_ROWS;
  const needsAll = Boolean(options.tree) || state.groupBy.length > 0;
  return needsAll && !loaded.isComplete ? NO_ROWS : loaded.rows;
}

/** What is known of the matching rows beyond those that are here. */
export interface Extent {
  mode: PagingMode;
  /** The page size that applies. */
  perPage: number;
  /** Whether all the matching rows are here. */
  isComplete: boolean;
  /** Their number, if someone else has counted them. */
  remoteTotal: number | undefined;
}

function manualExtent<Row>(options: TableOptions<Row>, { page, perPage }: TableState): Extent {
  const total = options.total ?? undefined;
  const count = options.rows?.length ?? 0;
  // With no total, a full page is the only sign that more may follow.
  const hasNext = perPage > 0 && (total === undefined ? count >= perPage : page * perPage < total);
  const isOnlyPage = page <= 1 && !hasNext;
  return {
    mode: { type: 'numbered', total, isFinal: true, hasNext },
    perPage,
    isComplete: isOnlyPage && count >= (total ?? 0),
    remoteTotal: total,
  };
}

/** `isCounted` says whether the pipeline has found all of its rows yet. */
export function extentOf<Row>(
  options: TableOptions<Row>,
  state: TableState,
  { origin, loaded, windows }: SourceFrame,
  isCounted: boolean,
): Extent {
  if (windows) {
    const { mode, display } = windows;
    return {
      mode,
      perPage: display.perPage,
      isComplete: loaded.isComplete,
      remoteTotal: loaded.total,
    };
  }
  if (origin === 'manual') return manualExtent(options, state);
  const { total, page, hasNext } = loaded;
  const { source, paging = 'offset' } = options;
  const isFinal = !loaded.isLoading && !loaded.error;
  const isComplete = !source || loaded.isComplete;

  if (origin === 'source pages') {
    const mode: PagingMode =
      paging === 'offset'
        ? { type: 'numbered', total, isFinal, hasNext }
        : { type: 'stepped', page, hasNext };
    return { mode, perPage: state.perPage, isComplete, remoteTotal: total };
  }
  return {
    mode: { type: 'local', isCounted, isFinal, byRoots: options.pageTreeBy !== 'rows' },
    perPage: addsPages(options) ? 0 : state.perPage,
    isComplete,
    remoteTotal: undefined,
  };
}
