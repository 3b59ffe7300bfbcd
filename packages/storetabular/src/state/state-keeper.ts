import { isEqual, type Column } from '@rowpipe/common';
import { assertStore, saveSlices, storedSlices, storeStamp } from '../storage/stored-slices';
import type { StateStore } from '../storage/stores';
import { createActions, type TableActions, type Update } from './actions';
import { changedSlices, nextState, withSlices } from './next-state';
import { initialState, type TableState } from './table-state';

export interface StateOptions<Row = unknown> {
  /** The slices that you control. The table keeps the others. */
  state?: Partial<TableState>;
  /** Where the others start. */
  defaultState?: Partial<TableState>;
  /** Called once for each action that changes something, with the whole state and the slices that changed. */
  onStateChange?(state: TableState, changed: Partial<TableState>): void;
  /** Gives the state to use in place of `next`. Returning `previous` vetoes the action. */
  reducer?(next: TableState, previous: TableState): TableState;
  /** Keeps the state in the address or in localStorage. */
  store?: StateStore;
  /** Stored state that names other columns than these is left out. */
  columns?: readonly Column<Row>[];
  /** The page must be drawn as a server drew it, so the store is not read yet. @internal */
  isHydrating?: boolean;
}

interface Hooks {
  onChange(): void;
  /** Throws if a state cannot be used. The action is then refused. */
  check?(state: TableState): void;
}

const defaultsOf = <Row>(options: StateOptions<Row>): TableState =>
  withSlices(initialState, options.defaultState);

/** Merges a table's own state with its owner's slices and the stored ones, and runs its actions. */
export class StateKeeper<Row> {
  readonly actions: TableActions;
  readonly #caller: string;
  readonly #hooks: Hooks;
  #options: StateOptions<Row>;
  #own: TableState;
  #stamp: string | null;
  /** The state that was read last, which an equal one does not replace. */
  #last: TableState;
  /** The last action's state, until the owner has had its say. A second action builds on it. */
  #proposed: TableState | undefined;
  #watched: { subscribe: StateStore['subscribe']; stop(): void } | undefined;

  /** Errors name `caller`. */
  constructor(caller: string, options: StateOptions<Row>, hooks: Hooks) {
    assertStore(caller, options.store);
    const defaults = defaultsOf(options);
    this.#caller = caller;
    this.#hooks = hooks;
    this.#options = options;
    this.#own = withSlices(defaults, { ...options.state, ...storedSlices(options, defaults) });
    this.#last = this.#own;
    this.#stamp = storeStamp(options);
    this.actions = createActions(this.#update, () => defaultsOf(this.#options));
  }

  /** The state that an action would start from. */
  get current(): TableState {
    return this.#proposed ?? this.read(this.#options);
  }

  /** Changes nothing, so a render that React throws away does no harm. */
  read(options: StateOptions<Row>): TableState {
    assertStore(this.#caller, options.store);
    const state = nextState(this.#own, this.#outside(options));
    this.#last = withSlices(this.#last, state);
    return this.#last;
  }

  /** Makes these the options that actions use. */
  adopt(options: StateOptions<Row>): void {
    this.#options = options;
    this.#proposed = undefined;
  }

  /** Keeps what follows from the adopted options, such as page 1 after the owner's search. */
  commit(): void {
    const options = this.#options;
    const state = this.read(options);
    const hasStoreChanged = storeStamp(options) !== this.#stamp;
    const hasConsequences = !isEqual(state, withSlices(this.#own, this.#outside(options)));
    if (hasConsequences && !hasStoreChanged) this.#save(state);
    this.#own = state;
    this.#proposed = undefined;
    this.#stamp = storeStamp(options);
  }

  watchStore(): void {
    const subscribe = this.#options.store?.subscribe;
    if (subscribe === this.#watched?.subscribe) return;
    this.stopWatching();
    this.#watched = subscribe && { subscribe, stop: subscribe(() => this.#hooks.onChange()) };
  }

  stopWatching(): void {
    this.#watched?.stop();
    this.#watched = undefined;
  }

  /** A search or sort from the owner or the store has the same consequences as the user's, except for the slices that come with it. */
  #outside(options: StateOptions<Row>): Partial<TableState> {
    if (storeStamp(options) === this.#stamp) return options.state ?? {};
    return { ...options.state, ...storedSlices(options, defaultsOf(options)) };
  }

  #save(state: TableState, named?: Partial<TableState>): void {
    saveSlices(this.#caller, this.#options, state, defaultsOf(this.#options), named);
  }

  readonly #update: Update = (change) => {
    const { current } = this;
    const { reducer, onStateChange } = this.#options;
    const slices = typeof change === 'function' ? change(current) : change;
    const wanted = nextState(current, slices);
    const next =
      wanted !== current && reducer ? withSlices(current, reducer(wanted, current)) : wanted;
    if (next === current) return;

    this.#hooks.check?.(next);
    this.#own = next;
    this.#proposed = next;
    this.#save(next, slices);
    this.#stamp = storeStamp(this.#options);
    onStateChange?.(next, changedSlices(next, current));
    this.#hooks.onChange();
  };
}
