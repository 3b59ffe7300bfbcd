import { isEqual } from '@rowpipe/common';
import type { Expansion, TableState } from './table-state';

/** What is open during one search of a tree or of groups. It is not part of the state, so what the user had open comes back after. */
export interface SearchExpansion extends Pick<TableState, 'search' | 'where'> {
  expanded: Expansion;
}

const ALL_OPEN: Expansion = { ids: [], except: true };

export interface ExpandingOptions {
  /** The rows are a flat tree. @default false */
  tree?: boolean;
  /** Opens the groups that hold matches, for as long as there is a search. @default false */
  expandOnSearch?: boolean;
}

const hasText = (search: TableState['search']): boolean =>
  Object.values(search).join('').trim() !== '';

export const isTreeSearched = ({ search, where, groupBy }: TableState, tree?: boolean): boolean =>
  Boolean(tree) && groupBy.length === 0 && (hasText(search) || Object.keys(where).length > 0);

/** Whether everything starts open, so that the matches show. Conditions leave groups closed, as they are used to compare them. */
export const showsMatches = (state: TableState, options: ExpandingOptions): boolean =>
  state.groupBy.length > 0
    ? Boolean(options.expandOnSearch) && hasText(state.search)
    : isTreeSearched(state, options.tree);

export function expansionOf(
  state: TableState,
  options: ExpandingOptions,
  during: SearchExpansion | undefined,
): Expansion {
  if (!showsMatches(state, options)) return state.expanded;
  const isSameSearch =
    during && isEqual([during.search, during.where], [state.search, state.where]);
  return isSameSearch ? during.expanded : ALL_OPEN;
}

export function expansionTest({ ids, except = false }: Expansion): (id: unknown) => boolean {
  const listed = new Set<unknown>(ids);
  return (id) => listed.has(id) !== except;
}
