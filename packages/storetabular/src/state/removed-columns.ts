import { isRecord, queryKeysOf, type Column, type Fields } from '@rowpipe/common';
import { propertiesOf } from 'filtertabular/internal';
import { withSlices } from './next-state';
import type { TableState } from './table-state';

type Keys = ReadonlySet<string>;

const NO_KEYS: Keys = new Set();

export const keysOfColumns = (leaves: readonly Column[]): Keys =>
  new Set(leaves.flatMap(queryKeysOf));

/** The keys that named a column and no longer do. With no columns at all, they are taken to be loading. */
export function removedKeys(known: Keys, present: Keys): Keys {
  if (known === present || present.size === 0) return NO_KEYS;
  const removed = [...known].filter((key) => !present.has(key));
  return removed.length > 0 ? new Set(removed) : NO_KEYS;
}

const clausesOf = (condition: unknown): Fields[] =>
  Array.isArray(condition) ? condition.filter(isRecord) : [];

const mentions = (where: Fields, keys: Keys): boolean =>
  propertiesOf(where).some((property) => keys.has(property));

/** An `$or` or a `$nor` lapses whole, since the rest of it would ask for something else. */
function withoutFields(where: Fields, keys: Keys): Fields {
  const kept = Object.entries(where).flatMap(([key, condition]) => {
    if (!mentions({ [key]: condition }, keys)) return [[key, condition]];
    if (key !== '$and') return [];
    const parts = clausesOf(condition)
      .map((part) => withoutFields(part, keys))
      .filter((part) => Object.keys(part).length > 0);
    return parts.length > 0 ? [[key, parts]] : [];
  });
  return Object.fromEntries(kept);
}

/** The state without the searches and conditions on some columns. It is the same object if it has none. */
export function withoutFiltersOn(state: TableState, keys: Keys): TableState {
  if (keys.size === 0) return state;
  const search = Object.entries(state.search).filter(([key]) => key === 'all' || !keys.has(key));
  return withSlices(state, {
    search: Object.fromEntries(search),
    where: withoutFields(state.where, keys) as TableState['where'],
  });
}
