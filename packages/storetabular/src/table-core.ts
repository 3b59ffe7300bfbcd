import { assertCount, isEqual, type Change } from '@rowpipe/common';
import { correctionsOf } from './corrections';
import { Frames, type Frame, type TableMemory } from './frames';
import { SourceData } from './loading/source-data';
import { assertOptions, type TableOptions } from './options';
import { NO_ROWS, originOf } from './origin';
import { createRowActions, type RowActions } from './row-actions';
import type { IdIndex } from './rows/id-index';
import { RowKeeper } from './rows/row-keeper';
import type { RowSet } from './rows/row-set';
import { runInBackground } from './running/background';
import { MAX_SMALL_CELLS } from './running/pace';
import { Runner } from './running/runner';
import { hostScheduler, type Scheduler } from './running/scheduler';
import type { TableSnapshot } from './snapshot/types';
import type { TableActions } from './state/actions';
import { StateKeeper } from './state/state-keeper';
import type { TableState } from './state/table-state';

type Options = TableOptions<unknown>;

export interface Host {
  /** The function that errors name. @default 'createTable' */
  caller?: string;
  /** Set by an adapter that passes the options with each render, and reports a bad state from there. */
  isAdapter?: boolean;
  scheduler?: Scheduler;
  maxSmallCells?: number;
}

/**
 * A table's effects: listeners, requests and background work. A renderer that may throw a render
 * away calls `preview` during it, and `adopt` and `refresh` once it is on the screen.
 */
export class TableCore {
  readonly actions: TableActions &
    RowActions &
    Pick<SourceData, 'reload' | 'reloadTotals' | 'loadMore' | 'loadChildren'>;
  readonly #memory: TableMemory;
  readonly #frames: Frames;
  readonly #scheduler: Scheduler;
  readonly #listeners = new Set<() => void>();
  #options: Options;
  /** The frame of the adopted options, until something changes. */
  #frame: Frame | undefined;
  #selectedRows: RowSet | undefined;
  #lastCorrections: Partial<TableState> = {};
  #indexing: { ids: IdIndex; pause(): void } | undefined;
  #cancelFrame: (() => void) | undefined;

  constructor(options: Options, host: Host = {}) {
    const { caller = 'createTable', scheduler = hostScheduler } = host;
    assertOptions(caller, options);
    const onChange = (): void => this.notify();
    const check = (state: TableState): void => void this.#frames.planOf(this.#options, state);
    const states = new StateKeeper(caller, options, {
      onChange,
      check: host.isAdapter ? undefined : check,
    });
    const source = new SourceData(caller, onChange);

    this.#options = options;
    this.#scheduler = scheduler;
    this.#memory = {
      caller,
      maxSmallCells: host.maxSmallCells ?? MAX_SMALL_CELLS,
      states,
      source,
      rows: new RowKeeper(Boolean(host.isAdapter)),
      runner: new Runner(scheduler, onChange),
      knownKeys: new Set(),
      searchExpansion: undefined,
    };
    this.#frames = new Frames(this.#memory);
    this.actions = {
      ...states.actions,
      ...createRowActions({
        actions: states.actions,
        frame: () => this.frame,
        withLeaves: (id, known, then) => source.windows.withLeaves(id, known, then),
        finish: () => this.finish(),
        state: () => states.current,
        searchExpansion: () => this.#memory.searchExpansion,
        setSearchExpansion: (next) => {
          this.#memory.searchExpansion = next;
          this.notify();
        },
      }),
      reload: source.reload,
      reloadTotals: source.reloadTotals,
      loadMore: source.loadMore,
      loadChildren: source.loadChildren,
    };
  }

  get options(): Options {
    return this.#options;
  }

  /** Whether listeners will be told of changes at the next frame. */
  get isFrameDue(): boolean {
    return this.#cancelFrame !== undefined;
  }

  /** The snapshot for some options. It sends no request and starts no task. */
  preview(options: Options): TableSnapshot<unknown> {
    return this.#frames.frameOf(options).snapshot;
  }

  /** Makes these the table's options. Nothing is worked out until `refresh`. */
  adopt(options: Options): void {
    this.#options = options;
    this.#frame = undefined;
    this.#memory.states.adopt(options);
  }

  /** The present snapshot. If something has changed, this also starts the requests and the work that follow. */
  refresh(): TableSnapshot<unknown> {
    while (!this.#frame) this.#commit(this.#frames.frameOf(this.#options));
    return this.#frame.snapshot;
  }

  /** When the last listener goes, requests are aborted and work is paused. */
  listen(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => {
      if (this.#listeners.delete(listener) && this.#listeners.size === 0) this.#pause();
    };
  }

  notify(): void {
    this.#frame = undefined;
    this.#cancelFrame?.();
    this.#cancelFrame = undefined;
    for (const listener of [...this.#listeners]) if (this.#listeners.has(listener)) listener();
  }

  /** Tells listeners now of changes that wait for the next frame. */
  flush(): void {
    if (this.#cancelFrame) this.notify();
  }

  /** All the rows as they are now, in their own order. */
  currentRows(): RowSet {
    const options = this.#options;
    const given = options.source ? this.frame.source.given : options.rows || NO_ROWS;
    return this.#memory.rows.commit(given, options.idField);
  }

  /** The frame of the adopted options. Reading it sends no request. */
  get frame(): Frame {
    return this.#frames.frameOf(this.#options);
  }

  /** Listeners are told only if that changes what they see, as it is called on every scroll. */
  setVisibleRange(start: number, end: number): void {
    assertCount('setVisibleRange', 'start', start);
    assertCount('setVisibleRange', 'end', end);
    const before = this.#frame;
    this.#memory.source.windows.visible = { start, end };
    if (!before?.source.windows) return;
    this.#frame = undefined;
    if (this.refresh() !== before.snapshot) this.notify();
  }

  applyChanges(changes: readonly Change[]): void {
    if (this.#options.source)
      throw new Error(
        'applyChanges: The rows come from a source. Save the changes there, and call `reload()`.',
      );
    this.currentRows();
    if (!this.#memory.rows.apply(changes)) return;
    this.#frame = undefined;
    if (this.#listeners.size > 0) this.#cancelFrame ??= this.#scheduler.frame(() => this.notify());
  }

  /** Finishes the work on the rows now. */
  finish(): void {
    const { status, complete } = this.frame;
    if (!this.#memory.runner.isWorking) return;
    complete(status.result.input);
    this.notify();
  }

  #commit(frame: Frame): void {
    const { options, state, isSync } = frame;
    const { states, source, rows, runner } = this.#memory;
    const { sourceVersion } = source.pages;
    this.#frame = frame;
    states.commit();
    const current = rows.commit(frame.source.given, options.idField);
    if (options.isHydrating && options.store) return;

    if (this.#listeners.size > 0) states.watchStore();
    source.commit(frame.source, options, state);
    runner.resume();
    if (!isSync) this.#indexIds(current);
    this.#correctState(frame, source.pages.sourceVersion !== sourceVersion);
  }

  #correctState(frame: Frame, hasOtherSource: boolean): void {
    const { options, state, keptState, columnKeys, source, status } = frame;
    const memory = this.#memory;
    // An empty array often stands for rows that are loading, and the selection waits for them.
    const isLoading = source.given.length === 0 && status.result.input.rows.length === 0;
    const before = { rows: isLoading ? undefined : this.#selectedRows, hasOtherSource };
    const corrections = correctionsOf(frame, before);
    if (!isLoading)
      this.#selectedRows =
        originOf(options, state) === 'memory' ? status.result.input.rows : undefined;
    // A removed column stays known for as long as its owner keeps a filter on it.
    if (state === keptState && columnKeys.size > 0) memory.knownKeys = columnKeys;
    else if ([...columnKeys].some((key) => !memory.knownKeys.has(key)))
      memory.knownKeys = new Set([...memory.knownKeys, ...columnKeys]);

    // An owner or a reducer may refuse a correction, which must then not be made again and again.
    const isRepeated = isEqual(corrections, this.#lastCorrections);
    this.#lastCorrections = corrections;
    if (!isRepeated) memory.states.actions.update(corrections);
  }

  /** The first edit of a large table would otherwise wait for every id to be read. */
  #indexIds(rows: RowSet): void {
    const { ids } = rows.data;
    if (this.#indexing?.ids === ids) return;
    this.#indexing?.pause();
    this.#indexing = { ids, pause: runInBackground(this.#scheduler, ids.prepare(rows)) };
  }

  #pause(): void {
    const { states, source, runner } = this.#memory;
    states.stopWatching();
    source.abort();
    runner.pause();
    this.#indexing?.pause();
    this.#indexing = undefined;
    this.notify();
  }
}
