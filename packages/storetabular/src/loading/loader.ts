import { assertFunction, assertOneOf, fieldReader, type RowSource } from '@rowpipe/common';
import { memoize } from '../memoize';
import { toError } from '../to-error';
import {
  identify,
  loadOf,
  nextLoadState,
  NOT_LOADED,
  type Load,
  type LoadEvent,
  type LoadState,
  type Request,
  type Wanted,
} from './load-state';
import { NOTHING, withAnswer, type Paging } from './pages';

export interface FetchingOptions {
  /**
   * `'cursor'` steps from page to page, and `'more'` adds a page to the rows at each `loadMore()`.
   * @default 'offset'
   */
  paging?: Paging;
  /** How many milliseconds a changed search or condition waits for the next key. @default 250 */
  debounce?: number;
  /** @default 'id' */
  idField?: string;
}

export interface SourceRows<Row> {
  /** The last that came. They stay while the next are loading, and after an error. */
  rows: Row[];
  total: number | undefined;
  /** The page that is asked for. By cursor, that is no further than the one after the last seen. */
  page: number;
  hasNext: boolean;
  /** Whether `rows` are all the rows of their query. */
  isComplete: boolean;
  isLoading: boolean;
  error: Error | undefined;
  /** Asks again: for what failed, or else for the page. With `paging: 'more'`, that is the first. */
  reload(): void;
  loadMore(): void;
}

export type LoadOptions<Row> = Omit<Wanted<Row>, 'paging'> & FetchingOptions;

export type LoadedRows<Row> = Omit<SourceRows<Row>, 'reload' | 'loadMore'>;

const firstRows = <Row>(rows: Row[], most: number): Row[] =>
  rows.length > most ? rows.slice(0, most) : rows;

/** Sends the requests that a load state asks for, one at a time. */
export class Loader<Row> {
  readonly #caller: string;
  readonly #onChange: () => void;
  readonly #firstRows = memoize(firstRows<Row>);
  #state: LoadState<Row> = NOT_LOADED;
  #options: LoadOptions<Row> | undefined;
  #underWay: { key: string; cancel(): void } | undefined;
  #sent: Request<Row> | undefined;

  /** Errors name `caller`. */
  constructor(caller: string, onChange: () => void) {
    this.#caller = caller;
    this.#onChange = onChange;
  }

  /** How many times the source has been replaced by another. */
  get sourceVersion(): number {
    return this.#state.source?.version ?? 0;
  }

  /** What that will be once a source is committed. */
  versionOf(source: RowSource<Row> | undefined): number {
    return identify(this.#state.source, source)!.version;
  }

  /** Sends nothing, so a render that React throws away does no harm. */
  read(options: LoadOptions<Row>): LoadedRows<Row> {
    const { status, error, request } = this.#loadOf(options);
    const loaded = status === 'off' ? NOTHING : this.#state.loaded;
    // All the rows may be too many to draw while the first page of them is on its way.
    const most = loaded.perPage === 0 && request.perPage > 0 ? request.perPage : Infinity;
    const rows = this.#firstRows(loaded.rows, most);
    const { total, hasNext } = loaded;
    const isComplete = loaded !== NOTHING && !hasNext && rows.length >= loaded.end;
    const isLoading = status === 'loading';
    return { rows, total, page: request.page, hasNext, isComplete, isLoading, error };
  }

  /** Sends the request for these options, unless it is under way or answered, and aborts any other. */
  commit(options: LoadOptions<Row>): void {
    const load = this.#loadOf(options);
    this.#options = options;
    this.#state = nextLoadState(this.#state, { type: 'want', load });
    if (load.status === 'loading' && load.request.key === this.#underWay?.key) return;
    this.abort();
    if (load.status === 'loading') this.#schedule(load.request, options);
  }

  abort(): void {
    this.#underWay?.cancel();
    this.#underWay = undefined;
  }

  readonly reload = (): void => this.#ask('reload');

  readonly loadMore = (): void => this.#ask('load more');

  #loadOf(options: LoadOptions<Row>): Load<Row> {
    const { source, isPaused, query, page, perPage, paging = 'offset' } = options;
    if (source !== undefined) assertFunction(this.#caller, 'source', source);
    assertOneOf(this.#caller, 'paging', ['offset', 'cursor', 'more'], paging);
    return loadOf(this.#state, { source, isPaused, query, page, perPage, paging });
  }

  #ask(type: 'reload' | 'load more'): void {
    if (this.#options) this.#dispatch({ type, load: this.#loadOf(this.#options) });
  }

  #dispatch(event: LoadEvent<Row>): void {
    const before = this.#state;
    this.#state = nextLoadState(before, event);
    if (this.#state !== before) this.#onChange();
  }

  #schedule(request: Request<Row>, { debounce = 250 }: FetchingOptions): void {
    const controller = new AbortController();
    const isTyping = this.#sent?.clicked === request.clicked && this.#sent.typed !== request.typed;
    // Even with no delay, the timer lets the next action of the same event replace this request.
    const timer = setTimeout(
      () => void this.#send(request, controller.signal),
      isTyping ? debounce : 0,
    );
    this.#underWay = {
      key: request.key,
      cancel() {
        clearTimeout(timer);
        controller.abort();
      },
    };
  }

  async #send(request: Request<Row>, signal: AbortSignal): Promise<void> {
    const { key, query, before } = request;
    const { source, idField = 'id' } = this.#options!;
    this.#sent = request;
    let event: LoadEvent<Row>;
    try {
      const answer = await source!(query, { signal });
      const context = { ...request, caller: this.#caller, idOf: fieldReader(idField) };
      event = { type: 'answer', key, loaded: withAnswer(before, answer, context) };
    } catch (cause) {
      event = { type: 'fail', key, error: toError(cause) };
    }
    if (signal.aborted) return;
    this.#underWay = undefined;
    this.#dispatch(event);
  }
}
