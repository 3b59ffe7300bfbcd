import { isQueryError, type Column } from '@rowpipe/common';
import { memoize, memoizeDeeply } from '../memoize';
import type { TableOptions } from '../options';
import { givenRows, loadOptionsOf, originOf, type Origin } from '../origin';
import { columnParts, meaningOf } from '../plan/column-parts';
import { isSelectedIn } from '../selection/id-lists';
import type { TableState } from '../state/table-state';
import { compileShape, kindOf, sourceAggregates, type Shape } from '../windows/shape';
import { displayOf, type WindowView } from '../windows/view';
import { WindowLoader } from '../windows/window-loader';
import { compileEdits, countWith, withEdits, type Edits } from './edits';
import { keysOfQuery } from './load-state';
import { Loader, type LoadedRows } from './loader';
import { TotalsLoader, type SourceTotals, type WantedTotals } from './totals-loader';

type Options = TableOptions<unknown>;

/** What a table has from its source, for one set of options. A table with no source has nothing. */
export interface SourceFrame {
  origin: Origin;
  loaded: LoadedRows<unknown>;
  /** The rows that go into the pipeline. */
  given: readonly unknown[];
  totals: SourceTotals;
  edits: Edits;
  /** The shape that the rows could be loaded in, and their view if they are. */
  shape: Shape | undefined;
  windows: WindowView | undefined;
  wantedTotals: WantedTotals | undefined;
}

/** A source could not answer for a shape, so the table loads all the rows, as it does without `summarize`. */
interface Refusal {
  key: string;
  family: string;
  error: Error;
  /** Loading them all has worked, so a new search need not try the source's groups first. */
  isBypassed?: boolean;
}

const shapeParts = (leaves: readonly Column[]): Column[] =>
  columnParts(leaves, (column) => {
    const { aggregate, filterFn, sortable, sort } = column;
    return { ...meaningOf(column), aggregate, filterFn, sortable, sort };
  });

/** Decides how a table's rows and totals are loaded, and has the loaders do that. */
export class SourceData {
  readonly pages: Loader<unknown>;
  readonly windows: WindowLoader;
  readonly #totals: TotalsLoader;
  readonly #caller: string;
  readonly #onChange: () => void;
  #refusal: Refusal | undefined;
  #committed: { frame: SourceFrame; state: TableState } | undefined;
  /** How long the requests for the last search or conditions wait. */
  #delay = 0;

  readonly #edits = memoize(compileEdits);
  readonly #edited = memoize(withEdits);
  readonly #parts = memoize(shapeParts);
  readonly #shape = memoizeDeeply(compileShape);
  readonly #display = memoizeDeeply(displayOf);
  readonly #aggregates = memoize(sourceAggregates);

  constructor(caller: string, onChange: () => void) {
    this.#caller = caller;
    this.#onChange = onChange;
    this.pages = new Loader(caller, onChange);
    this.#totals = new TotalsLoader(caller, onChange);
    this.windows = new WindowLoader(caller, onChange, ({ key, family }, error) => {
      this.#refusal = { key, family, error };
    });
  }

  /** Sends nothing, so a render that React throws away does no harm. */
  read(
    options: Options,
    state: TableState,
    leaves: readonly Column[],
    isExpanded: (id: unknown) => boolean,
  ): SourceFrame {
    const edits = this.#edits(this.#caller, options.edits, options.idField);
    const sourceVersion = this.pages.versionOf(options.source);
    const shape = this.#shapeOf(options, state, leaves, sourceVersion);
    const obstacle = shape && this.#obstacleTo(shape);
    const origin = shape && !obstacle ? 'source windows' : originOf(options, state);
    const paged = this.pages.read(loadOptionsOf(options, state, origin));
    const wantedTotals = this.#wantedTotals(options, state, leaves, origin, sourceVersion);
    const totals = this.#totals.read(wantedTotals);
    const frame = { origin, totals, edits, shape, wantedTotals };

    if (origin !== 'source windows') {
      // If there are too many rows to load, what the user can fix is why they were needed.
      const error = obstacle && isQueryError(paged.error) ? obstacle : paged.error;
      const rows = givenRows(options, state, paged);
      const given = options.source ? this.#edited(rows, edits) : rows;
      return { ...frame, loaded: { ...paged, error }, given, windows: undefined };
    }

    const { paging, pageTreeBy } = options;
    const isTree = shape!.kind === 'tree' || shape!.kind === 'searched tree';
    const hasRange = this.windows.visible !== undefined;
    const display = this.#display(
      { paging, pageTreeBy },
      { perPage: state.perPage },
      isTree,
      hasRange,
    );
    const windows = this.windows.read({
      shape: shape!,
      display,
      page: state.page,
      edits,
      isExpanded,
    });
    const { rows, isComplete, isLoading, error } = windows.loaded;
    const counted = totals.counted ?? (shape!.kind === 'flat' ? this.windows.counted : undefined);
    const loaded = {
      ...windows.loaded,
      total: isComplete && !totals.counted ? rows.length : counted && countWith(counted, edits),
      isLoading: isLoading || this.windows.leaves.isLoading,
      error: error ?? this.windows.leaves.error,
    };
    return { ...frame, loaded, given: rows, windows };
  }

  /** Sends the requests for a frame, and aborts all others. */
  commit(frame: SourceFrame, options: Options, state: TableState): void {
    const { origin, windows, edits, loaded, shape } = frame;
    this.#delay = this.#delayFor(frame, options, state);
    this.#committed = { frame, state };

    const refusal = this.#refusal;
    if (refusal && shape?.family === refusal.family && !windows && !loaded.isLoading)
      this.#refusal = { ...refusal, key: shape.key, isBypassed: !loaded.error };

    const isTicked = isSelectedIn({ ids: state.selection.ids });
    const isPinned = (id: unknown): boolean => edits.touches(id) || isTicked(id);
    const source = options.source!;
    this.pages.commit(loadOptionsOf(options, state, origin));
    this.windows.commit(windows && { source, view: windows, edits, delay: this.#delay, isPinned });
    this.#totals.commit(frame.wantedTotals, this.#delay, edits);
  }

  abort(): void {
    this.pages.abort();
    this.windows.abort();
    this.#totals.abort();
  }

  readonly reload = (): void => {
    const { loaded, totals, windows } = this.#committed?.frame ?? {};
    const hasFailed = Boolean(loaded?.error ?? totals?.error) || this.windows.hasFailed;
    if (!hasFailed || totals?.error) this.#totals.outdate();
    if (loaded?.error) this.#refusal = undefined;
    if (windows && hasFailed) this.windows.retry();
    else if (windows) this.windows.outdate();
    else if (!hasFailed || loaded?.error) this.pages.reload();
    this.#onChange();
  };

  readonly reloadTotals = (): void => {
    this.#totals.outdate();
    this.windows.outdateGroups();
    this.#onChange();
  };

  readonly loadMore = (): void =>
    this.#committed?.frame.windows ? this.loadChildren() : this.pages.loadMore();

  readonly loadChildren = (id?: unknown): void => {
    this.windows.loadChildren(id);
    this.#onChange();
  };

  /** A new search or condition waits for the next key. Its later requests wait as well, until all are answered. */
  #delayFor({ loaded, totals }: SourceFrame, options: Options, state: TableState): number {
    const before = this.#committed?.state;
    if (!before || before.sort !== state.sort) return 0;
    if (before.search !== state.search || before.where !== state.where)
      return options.debounce ?? 250;
    const isWaiting = before.groupBy === state.groupBy && (loaded.isLoading || totals.isLoading);
    return isWaiting ? this.#delay : 0;
  }

  #shapeOf(
    options: Options,
    state: TableState,
    leaves: readonly Column[],
    sourceVersion: number,
  ): Shape | undefined {
    const kind = kindOf(options, state);
    if (!kind) return undefined;
    const { search, where, sort, groupBy } = state;
    const { idField, parentField, locale, timeZone } = options;
    return this.#shape(this.#caller, {
      kind,
      sourceVersion,
      leaves: this.#parts(leaves),
      state: { search, where, sort, groupBy },
      options: { idField, parentField, locale, timeZone },
    });
  }

  #obstacleTo({ key, family, obstacle }: Shape): Error | undefined {
    const refusal = this.#refusal;
    const isRefused = refusal?.key === key || (refusal?.isBypassed && refusal.family === family);
    return obstacle ?? (isRefused ? refusal.error : undefined);
  }

  #wantedTotals(
    options: Options,
    state: TableState,
    leaves: readonly Column[],
    origin: Origin,
    sourceVersion: number,
  ): WantedTotals | undefined {
    const { source, transforms } = options;
    const isPartial = origin === 'source pages' || origin === 'source windows';
    if (!source?.summarize || !isPartial || transforms?.length) return undefined;
    const aggregates = this.#aggregates(leaves);
    // No page of groups or of roots says how many rows there are.
    const needsCount = kindOf(options, state) !== 'flat' && origin === 'source windows';
    if (!needsCount && Object.keys(aggregates).length === 0) return undefined;
    const key = JSON.stringify([sourceVersion, keysOfQuery(state), aggregates]);
    return { source, key, query: { search: state.search, where: state.where, by: [], aggregates } };
  }
}
