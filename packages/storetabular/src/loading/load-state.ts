import { haveSameItems, isRecord, valueText, type RowQuery, type RowSource } from '@rowpipe/common';
import { NOTHING, pagePart, type Loaded, type Paging } from './pages';

/** What a table wants from its source. */
export interface Wanted<Row> {
  /** With none, nothing is loaded. */
  source: RowSource<Row> | undefined;
  /** The rows are loaded in another way for now. */
  isPaused?: boolean;
  query: Pick<RowQuery, 'search' | 'where' | 'sort'>;
  paging: Paging;
  page: number;
  perPage: number;
}

export interface LoadState<Row> {
  /** The last source's key, or the source itself, and how many have come before it. */
  source: { identity: unknown; version: number } | undefined;
  /** The last answer, and the key of its request. */
  loaded: Loaded<Row>;
  loadedKey: string | undefined;
  failure: { key: string; error: Error } | undefined;
  /** How often the user has asked again. */
  attempt: number;
  /** With `paging: 'more'`, the page that was asked for while `from` was loaded. */
  step: { from: Loaded<Row>; page: number } | undefined;
}

/** The request for what is wanted. */
export interface Request<Row> extends Omit<Wanted<Row>, 'query'> {
  /** Equal for requests that have the same answer. */
  key: string;
  query: RowQuery;
  /** Names the source, search, conditions, sort and page size. */
  list: string;
  /** What is loaded of that list. */
  before: Loaded<Row>;
  /** The parts of the query that are typed, and those that are clicked. */
  typed: string;
  clicked: string;
}

export type Load<Row> = { request: Request<Row>; source: LoadState<Row>['source'] } & (
  { status: 'off' | 'loading' | 'loaded'; error?: undefined } | { status: 'failed'; error: Error }
);

export type LoadEvent<Row> =
  | { type: 'want'; load: Load<Row> }
  | { type: 'answer'; key: string; loaded: Loaded<Row> }
  | { type: 'fail'; key: string; error: Error }
  | { type: 'reload' | 'load more'; load: Load<Row> };

export const NOT_LOADED: LoadState<never> = {
  source: undefined,
  loaded: NOTHING,
  loadedKey: undefined,
  failure: undefined,
  attempt: 0,
  step: undefined,
};

/** JSON would write every RegExp alike, and no bigint at all. */
const spellOut = (_key: string, value: unknown): unknown =>
  isRecord(value) || Array.isArray(value) ? value : `${typeof value} ${String(value)}`;

/** Text that is equal for equal searches and conditions. */
export const keysOfQuery = ({
  search = {},
  where = {},
}: Pick<RowQuery, 'search' | 'where'>): string => JSON.stringify([search, where], spellOut);

export const isSameSourceKey = (a: unknown, b: unknown): boolean =>
  a === b || (Array.isArray(a) && Array.isArray(b) && haveSameItems(a, b));

export function identify<Row>(
  last: LoadState<Row>['source'],
  source: RowSource<Row> | undefined,
): LoadState<Row>['source'] {
  const identity = source?.key ?? source;
  if (last && isSameSourceKey(last.identity, identity)) return last;
  return { identity, version: last ? last.version + 1 : 0 };
}

/** By cursor, a page can be no further than the one after the last seen. */
function reachablePage<Row>(
  { paging, page }: Wanted<Row>,
  before: Loaded<Row>,
  step: LoadState<Row>['step'],
): number {
  const wanted = Math.max(1, Math.floor(page));
  if (paging === 'offset') return wanted;
  if (paging === 'cursor') return Math.min(wanted, before.cursors.length + 1);
  return before === step?.from ? step.page : Math.max(1, before.page);
}

/** The request for what is wanted, and how far it has got. */
export function loadOf<Row>(state: LoadState<Row>, wanted: Wanted<Row>): Load<Row> {
  const { paging, perPage } = wanted;
  const { search = {}, where = {}, sort = [] } = wanted.query;
  const source = identify(state.source, wanted.source);
  const typed = wanted.source ? keysOfQuery(wanted.query) : '';
  const clicked = valueText([sort, perPage]);
  const list = valueText([typed, clicked, source?.version, paging]);
  const before = state.loaded.list === list ? state.loaded : NOTHING;
  const page = reachablePage(wanted, before, state.step);
  const key = `${list} ${perPage && page} ${state.attempt}`;
  const query = { search, where, sort, ...pagePart(paging, page, perPage, before) };
  const request = { ...wanted, key, query, page, list, before, typed, clicked };

  if (!wanted.source || wanted.isPaused) return { status: 'off', request, source };
  if (state.failure?.key === key)
    return { status: 'failed', error: state.failure.error, request, source };
  return { status: state.loadedKey === key ? 'loaded' : 'loading', request, source };
}

export function nextLoadState<Row>(state: LoadState<Row>, event: LoadEvent<Row>): LoadState<Row> {
  switch (event.type) {
    case 'want': {
      if (event.load.request.isPaused) return { ...NOT_LOADED, source: event.load.source };
      // Coming back to a page that failed asks for it again.
      const failure = event.load.status === 'failed' ? state.failure : undefined;
      const { source } = event.load;
      return failure === state.failure && source === state.source
        ? state
        : { ...state, failure, source };
    }
    case 'answer':
      return { ...state, loaded: event.loaded, loadedKey: event.key };
    case 'fail':
      return { ...state, failure: { key: event.key, error: event.error } };
    case 'reload':
    case 'load more': {
      const { status, request } = event.load;
      const from = request.before;
      if (status === 'failed') return { ...state, attempt: state.attempt + 1 };
      if (event.type === 'reload')
        return { ...state, attempt: state.attempt + 1, step: { from, page: 1 } };
      const canGoOn = status === 'loaded' && from.hasNext;
      return canGoOn ? { ...state, step: { from, page: from.page + 1 } } : state;
    }
  }
}
