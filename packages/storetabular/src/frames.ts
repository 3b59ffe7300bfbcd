import { haveSameItems, type Column } from '@rowpipe/common';
import { columnChildren } from 'table-resolver';
import type { SourceData, SourceFrame } from './loading/source-data';
import { memoize, memoizeDeeply } from './memoize';
import { assertOptions, type TableOptions } from './options';
import { isQueriedHere, originOf, type Origin } from './origin';
import { withChosenAggregates } from './plan/chosen-aggregates';
import { nameColumns } from './plan/name-columns';
import { createPlanner, type Plan } from './plan/planner';
import { holdRows } from './rows/hold-rows';
import type { RowKeeper } from './rows/row-keeper';
import { RowSet } from './rows/row-set';
import { countCells, RestartGuard, windowSizeOf } from './running/pace';
import type { Input, ListedResult } from './running/pipeline';
import type { Runner, Status } from './running/runner';
import { presenceCounter } from './selection/present-ids';
import { createSnapshot, type SnapshotSources } from './snapshot/create-snapshot';
import type { TableSnapshot } from './snapshot/types';
import { foundRowsOf } from './snapshot/views';
import { expansionOf, expansionTest, type SearchExpansion } from './state/expansion';
import { keysOfColumns, removedKeys, withoutFiltersOn } from './state/removed-columns';
import type { StateKeeper } from './state/state-keeper';
import type { TableState } from './state/table-state';
import { DrawnRows, WindowOutline, type OutlineParts } from './windows/window-outline';

type Options = TableOptions<unknown>;

/** What a table keeps from one frame to the next. Making a frame only reads it. */
export interface TableMemory {
  caller: string;
  maxSmallCells: number;
  states: StateKeeper<unknown>;
  source: SourceData;
  rows: RowKeeper;
  runner: Runner;
  /** The keys that have named a column. */
  knownKeys: ReadonlySet<string>;
  searchExpansion: SearchExpansion | undefined;
}

/** All that follows from one set of options. */
export interface Frame extends SnapshotSources {
  /** `state` before any filter has lapsed. */
  keptState: TableState;
  columnKeys: ReadonlySet<string>;
  leaves: readonly Column[];
  isSync: boolean;
  snapshot: TableSnapshot<unknown>;
}

const NO_GROUPS: never[] = [];

const leavesOf = (columns: readonly Column[]): Column[] =>
  columnChildren({ columns: nameColumns(columns) });

/** All that a snapshot reads, so that inline options do not make a new one. */
function snapshotKey({ options, state, source, status, listedCount }: SnapshotSources): unknown[] {
  const { rows, total, manual, paging, pageTreeBy, selectable, isSelectable } = options;
  const fromOptions = [rows?.length, total, manual, paging, pageTreeBy];
  return [
    state,
    status,
    listedCount,
    selectable,
    isSelectable,
    ...fromOptions,
    source.origin,
    source.totals,
    ...Object.values(source.loaded),
  ];
}

/** The pipeline has only computed the cells of the loaded rows. This puts them among their groups and placeholders. */
function withWindows(status: Status, parts: Omit<OutlineParts, 'rows'>): Status {
  const result = status.result as ListedResult;
  const outline = new WindowOutline({ ...parts, rows: foundRowsOf(result) });
  return { ...status, result: { ...result, outline } };
}

/** Works out a table's frames. Each step is remembered, so that it runs only when its own inputs change. */
export class Frames {
  readonly #memory: TableMemory;
  readonly #planner: ReturnType<typeof createPlanner>;
  readonly #guard = new RestartGuard();
  readonly #declared = memoize(leavesOf);
  readonly #leaves = memoize(withChosenAggregates<unknown>);
  readonly #keys = memoize(keysOfColumns);
  readonly #removed = memoize(removedKeys);
  readonly #lapsed = memoize(withoutFiltersOn);
  readonly #resolved = memoize(
    (rows: RowSet, resolver: Plan['resolver']) => new RowSet(rows.data, resolver),
  );
  readonly #held = memoize(holdRows);
  readonly #isExpanded = memoizeDeeply(expansionTest);
  readonly #input = memoize(
    (plan: Plan, rows: RowSet, placed: RowSet, isExpanded: Input['isExpanded']): Input => ({
      plan,
      rows,
      placed,
      isExpanded,
    }),
  );
  readonly #drawn = new DrawnRows();
  readonly #windowed = memoize(
    withWindows,
    ([a, partsA], [b, partsB]) =>
      a === b && haveSameItems(Object.values(partsA), Object.values(partsB)),
  );
  readonly #present = presenceCounter();
  readonly #snapshot = memoize(
    (sources: SnapshotSources) => createSnapshot(sources),
    ([a], [b]) => haveSameItems(snapshotKey(a), snapshotKey(b)),
  );

  constructor(memory: TableMemory) {
    this.#memory = memory;
    this.#planner = createPlanner(memory.caller);
  }

  /** Throws if the state's search, conditions or sort are not valid. */
  planOf(options: Options, state: TableState, origin: Origin = originOf(options, state)): Plan {
    const leaves = this.#leaves(this.#declared(options.columns), state.aggregates);
    if (origin !== 'source windows')
      return this.#planner(leaves, options, state, isQueriedHere(origin));
    return this.#planner(
      leaves,
      { ...options, tree: false },
      { ...state, groupBy: NO_GROUPS },
      false,
    );
  }

  frameOf(options: Options): Frame {
    const { caller, states, runner, knownKeys, searchExpansion } = this.#memory;
    assertOptions(caller, options);
    const declared = this.#declared(options.columns);
    const columnKeys = this.#keys(declared);
    const keptState = states.read(options);
    const state = this.#lapsed(keptState, this.#removed(knownKeys, columnKeys));
    const leaves = this.#leaves(declared, state.aggregates);

    const isExpanded = this.#isExpanded(expansionOf(state, options, searchExpansion));
    const source = this.#memory.source.read(options, state, leaves, isExpanded);
    const plan = this.planOf(options, state, source.origin);
    const rows = this.#resolved(
      this.#memory.rows.read(source.given, options.idField),
      plan.resolver,
    );
    const input = this.#input(plan, rows, this.#held(rows, options.heldRows), isExpanded);

    const isSync =
      Boolean(options.sync) ||
      source.windows !== undefined ||
      countCells(rows.length, leaves.length) <= this.#memory.maxSmallCells ||
      this.#guard.isStarved(caller, input, state, runner.isWorking);
    const own = runner.read(input, { isSync, windowSize: windowSizeOf(state) });
    const status = this.#withWindows(own, source);

    const listedCount = this.#countListed(options, state, status);
    const complete: SnapshotSources['complete'] = (wanted) => runner.complete(wanted);
    const sources = { options, state, source, status, listedCount, complete };
    const snapshot = this.#snapshot(sources);
    return { ...sources, keptState, columnKeys, leaves, isSync, snapshot };
  }

  #withWindows(status: Status, { windows }: SourceFrame): Status {
    if (!windows) return status;
    return this.#windowed(status, {
      layout: windows.layout,
      pacing: windows.display,
      leaves: this.#memory.source.windows.leaves.rows,
      isExpanded: status.result.input.isExpanded,
      drawn: this.#drawn,
    });
  }

  /** Only with all the rows in memory is it known that an id belongs to none. */
  #countListed(options: Options, state: TableState, { result }: Status): number {
    const { ids } = state.selection;
    if (originOf(options, state) !== 'memory') return ids.length;
    const { rows, plan } = result.input;
    const mayAddRows = plan.transforms.length > 0 && result.stage !== 'first rows';
    return this.#present(ids, mayAddRows ? [rows, result.listing.rows] : [rows]);
  }
}
