import { assertFunction, isEqual, sortKeyOf, warn, type Column } from '@rowpipe/common';
import { columnChildren } from 'table-resolver';
import type { Slice, TableState } from '../state/table-state';
import type { StateStore } from './stores';

export interface StoredOptions<Row> {
  store?: StateStore;
  columns?: readonly Column<Row>[];
  /** These are their owner's to store. */
  state?: Partial<TableState>;
  /** The store is not read yet, so that the page is drawn as a server drew it. */
  isHydrating?: boolean;
}

const pickSlices = (state: Partial<TableState>, slices: readonly Slice[]): Partial<TableState> =>
  Object.fromEntries(slices.map((slice) => [slice, state[slice]]));

const keptSlices = <Row>({ store, state }: StoredOptions<Row>): Slice[] =>
  store?.slices.filter((slice) => state?.[slice] === undefined) ?? [];

/** A browser may refuse its storage. The table then works without. */
function readText<Row>({ store, isHydrating }: StoredOptions<Row>): string | null {
  try {
    return isHydrating ? null : (store?.read() ?? null);
  } catch {
    return null;
  }
}

export function assertStore(caller: string, store: StateStore | undefined): void {
  if (!store) return;
  for (const key of ['read', 'write', 'subscribe', 'serialize', 'parse'] as const)
    assertFunction(caller, `store.${key}`, store[key]);
}

/** Changes whenever the stored slices may have. Columns that arrive late make more of the same text usable. */
export function storeStamp<Row>(options: StoredOptions<Row>): string | null {
  const text = readText(options);
  if (!text) return null;
  const keys = columnChildren({ columns: options.columns ?? [] }).map((column) =>
    sortKeyOf(column),
  );
  return `${text} ${keys.sort()}`;
}

/** Each slice that the store keeps, from its text or else from the defaults. */
export function storedSlices<Row>(
  options: StoredOptions<Row>,
  defaults: TableState,
): Partial<TableState> {
  const { store, columns } = options;
  const text = readText(options);
  const stored = text ? store?.parse(text, { columns }) : {};
  return pickSlices({ ...defaults, ...stored }, keptSlices(options));
}

/**
 * Stores the slices that differ from the defaults. A stored slice that names columns which have not
 * arrived yet is written back whole, unless it has changed or is one of the `named`.
 */
export function saveSlices<Row>(
  caller: string,
  options: StoredOptions<Row>,
  state: TableState,
  defaults: TableState,
  named: Partial<TableState> = {},
): void {
  const { store, isHydrating } = options;
  if (!store || isHydrating) return;
  try {
    const usable = storedSlices(options, defaults);
    const whole = storedSlices({ ...options, columns: undefined }, defaults);
    const untouched = keptSlices(options).filter(
      (slice) => named[slice] === undefined && isEqual(state[slice], usable[slice]),
    );
    const next = { ...state, ...pickSlices(whole, untouched) };
    const changed = keptSlices(options).filter((slice) => !isEqual(next[slice], defaults[slice]));
    const text = changed.length > 0 ? store.serialize(pickSlices(next, changed)) : null;
    if (text !== readText(options)) store.write(text);
  } catch (error) {
    warn(caller, `The state could not be stored. ${String(error)}`);
  }
}
