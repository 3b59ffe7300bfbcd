import { assertArray, assertOneOf, optionError, type Column } from '@rowpipe/common';
import { initialState, type Slice, type TableState } from '../state/table-state';
import { parseState, serializeState } from './stored-state';

/** Somewhere to keep a table's state as text. It brings its format, so a table with no store bundles none. */
export interface StateStore {
  /** What is kept there. */
  slices: readonly Slice[];
  read(): string | null;
  /** `null` removes the text. */
  write(text: string | null): void;
  /** Calls back when something else may have changed the text. It gives a function that stops. */
  subscribe(onChange: () => void): () => void;
  /** `serializeState`, or a format of your own. */
  serialize(slices: Partial<TableState>): string;
  /** `parseState`, or the reader of that format. */
  parse<Row>(text: string, options: { columns?: readonly Column<Row>[] }): Partial<TableState>;
}

export interface StoreOptions {
  /** The name of the parameter, or the key in localStorage. */
  key: string;
  slices?: readonly Slice[];
}

const VIEW: Slice[] = ['search', 'where', 'sort', 'groupBy', 'aggregates', 'perPage'];
const LAYOUT: Slice[] = ['columnOrder', 'columnWidths', 'columnVisibility', 'columnPinning'];

const subscribeTo =
  (type: string): StateStore['subscribe'] =>
  (onChange) => {
    addEventListener(type, onChange);
    return () => removeEventListener(type, onChange);
  };
const onPopState = subscribeTo('popstate');
const onStorage = subscribeTo('storage');

function checked(caller: string, key: unknown, slices: readonly Slice[]): readonly Slice[] {
  if (typeof key !== 'string' || key === '') throw optionError(caller, 'key', 'a name', key);
  assertArray(caller, 'slices', slices);
  for (const slice of slices)
    assertOneOf(caller, 'item of slices', Object.keys(initialState), slice);
  return slices;
}

/**
 * Keeps the search, conditions, sort, grouping, aggregates and page in one parameter of the address.
 *
 * @example useTable({ rows, columns, store: urlStore({ key: 'cities' }) })
 */
export function urlStore(options: StoreOptions): StateStore {
  const { key, slices = [...VIEW, 'page'] } = options ?? {};
  return {
    slices: checked('urlStore', key, slices),
    subscribe: onPopState,
    serialize: serializeState,
    parse: parseState,
    read: () => new URLSearchParams(location.search).get(key),
    write(text) {
      const url = new URL(location.href);
      if (text === null) url.searchParams.delete(key);
      else url.searchParams.set(key, text);
      history.replaceState(history.state, '', url);
    },
  };
}

/**
 * Keeps all but the page and the selection in localStorage.
 *
 * @example useTable({ rows, columns, store: localStore({ key: 'cities' }) })
 */
export function localStore(options: StoreOptions): StateStore {
  const { key, slices = [...VIEW, 'expanded', ...LAYOUT] } = options ?? {};
  return {
    slices: checked('localStore', key, slices),
    subscribe: onStorage,
    serialize: serializeState,
    parse: parseState,
    read: () => localStorage.getItem(key),
    write: (text) =>
      text === null ? localStorage.removeItem(key) : localStorage.setItem(key, text),
  };
}
