'use client';

import type { RowCache, Column, TreeOptions } from '@rowpipe/common';
import { group, totals, type Aggregates } from 'grouptabular';
import { useMemo, useState } from 'react';
import type { RowId } from 'selectabular/rows';
import { filter } from 'treetabular/rows';
import { toggled, type TableActions } from '../state/actions';
import type { Expansion, TableState } from '../state/table-state';
import { sortGroups } from './sort-groups';
import { useColumnKeys } from './use-column-keys';

interface OutlineOptions<Row> extends TreeOptions {
  found: Row[];
  columns: readonly Column<Row>[];
  state: TableState;
  actions: TableActions;
  cache: RowCache;
  locale: string | undefined;
  tree: boolean;
  /** Whether a selection needs the rows inside closed groups. */
  needsWhole: boolean;
}

export interface Outline<Row> {
  /** The rows that are not inside something closed, on all pages. */
  shown: Row[];
  /** The tree or the groups with what is hidden, where that is needed. Flat rows have none. */
  whole: Row[] | undefined;
  totals: Record<string, unknown> | undefined;
  isExpanded(id: unknown): boolean;
  toggleExpanded(id: RowId): void;
  setAllExpanded(isExpanded: boolean): void;
}

const ALL_OPEN: Expansion = { ids: [], except: true };

/** While a tree is searched it is open, so that the matches show. What the user had open comes back after. */
function useExpansion(
  state: TableState,
  actions: TableActions,
  tree: boolean,
): Pick<Outline<never>, 'isExpanded' | 'toggleExpanded' | 'setAllExpanded'> {
  const { search, where } = state;
  const [own, setOwn] = useState({ search, where, expanded: ALL_OPEN });
  const isSearched =
    tree && (Object.values(search).join('').trim() !== '' || Object.keys(where).length > 0);
  const whileSearched = own.search === search && own.where === where ? own.expanded : ALL_OPEN;
  const expanded = isSearched ? whileSearched : state.expanded;
  const { toggleExpanded, setAllExpanded } = actions;

  return useMemo(() => {
    const ids = new Set<unknown>(expanded.ids);
    return {
      isExpanded: (id) => ids.has(id) !== Boolean(expanded.except),
      toggleExpanded: isSearched
        ? (id) => setOwn({ search, where, expanded: toggled(expanded, id) })
        : toggleExpanded,
      setAllExpanded: isSearched
        ? (except) => setOwn({ search, where, expanded: { ids: [], except } })
        : setAllExpanded,
    };
  }, [expanded, isSearched, search, where, toggleExpanded, setAllExpanded]);
}

/** Groups the rows or folds their tree. Grouping a tree takes it apart. */
export function useOutline<Row>(options: OutlineOptions<Row>): Outline<Row> {
  const { found, state, cache, idField, parentField, needsWhole, locale } = options;
  const { groupBy: by, sort } = state;
  const tree = options.tree && by.length === 0;
  const expansion = useExpansion(state, options.actions, tree);
  const { isExpanded } = expansion;

  const summed = useColumnKeys(options.columns, ({ aggregate }) => aggregate && { aggregate });
  const aggregates = useMemo(
    () =>
      Object.fromEntries(
        summed.map(({ property, aggregate }) => [property, aggregate]),
      ) as Aggregates,
    [summed],
  );

  // Group rows stand among the data rows, and `isGroupRow` tells them apart.
  const shown = useMemo(() => {
    if (tree) return filter({ isExpanded, idField, parentField })(found);
    const grouped = group({ by, aggregates, expanded: isExpanded, idField, parentField, cache })(
      found,
    );
    return sortGroups({ by, sort, aggregates, locale, idField, parentField })(grouped as Row[]);
  }, [tree, sort, locale, by, aggregates, isExpanded, idField, parentField, cache, found]);

  const opened = useMemo(
    () =>
      needsWhole && by.length > 0
        ? (group({ by, expanded: true, idField, parentField, cache })(found) as Row[])
        : undefined,
    [needsWhole, by, idField, parentField, cache, found],
  );

  return {
    shown,
    whole: tree ? found : by.length > 0 ? (opened ?? shown) : undefined,
    totals: useMemo(
      () => (summed.length > 0 ? totals({ aggregates, cache })(found) : undefined),
      [summed, aggregates, cache, found],
    ),
    ...expansion,
  };
}
