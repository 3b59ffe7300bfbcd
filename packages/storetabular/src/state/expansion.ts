import { isEqual } from '@rowpipe/common';
import type { Expansion, TableState } from './table-state';

/** What is open during one search of a tree. It is not part of the state, so what the user had open comes back after. */
export interface SearchExpansion extends Pick<TableState, 'search' | 'where'> {
  expanded: Expansion;
}

const ALL_OPEN: Expansion = { ids: [], except: true };

export const isTreeSearched = ({ search, where, groupBy }: TableState, tree?: boolean): boolean =>
  Boolean(tree) &&
  groupBy.length === 0 &&
  (Object.values(search).join('').trim() !== '' || Object.keys(where).length > 0);

/** A searched tree starts open, so that the matches show. */
export function expansionOf(
  state: TableState,
  tree: boolean | undefined,
  during: SearchExpansion | undefined,
): Expansion {
  if (!isTreeSearched(state, tree)) return state.expanded;
  const isSameSearch =
    during && isEqual([during.search, during.where], [state.search, state.where]);
  return isSameSearch ? during.expanded : ALL_OPEN;
}

export function expansionTest({ ids, except = false }: Expansion): (id: unknown) => boolean {
  const listed = new Set<unknown>(ids);
  return (id) => listed.has(id) !== except;
}
