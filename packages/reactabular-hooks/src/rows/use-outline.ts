'use client';

import {
  columnKey,
  getField,
  hasKey,
  type Column,
  type RowCache,
  type TreeOptions,
} from '@rowpipe/common';
import { group, totals, type Aggregates, type GroupBy } from 'grouptabular';
import { useMemo, useState } from 'react';
import type { RowId } from 'selectabular/rows';
import { filter } from 'treetabular/rows';
import { toggled, type TableActions } from '../state/actions';
import type { Expansion, TableState } from '../state/table-state';
import { withIdAggregateMoved } from './id-aggregate';
import { sortGroups } from './sort-groups';
import { meaningOf, useColumnKeys } from './use-column-keys';

interface OutlineOptions<Row> extends TreeOptions {
  found: Row[];
  columns: readonly Column<Row>[];
  state: TableState;
  actions: TableActions;
  cache: RowCache;
  locale: string | undefined;
  timeZone: string | undefined;
  tree: boolean;
  /** Whether a selection needs the rows inside closed groups. */
  needsWhole: boolean;
}

export interface Outline<Row> {
  /** The rows that are not inside something closed, on all pages. */
  shown: Row[];
  /** The tree or the groups with what is hidden, where that is needed. Flat rows have none. */
  whole: Row[] | undefined;
  /** The field of `shown` and `whole` that holds the id of a row's parent or group. */
  parentField: string;
  totals: Record<string, unknown> | undefined;
  isExpanded(id: unknown): boolean;
  toggleExpanded(id: RowId): void;
  setAllExpanded(isExpanded: boolean): void;
}

/** Links a row to its group where the rows have a parent field of their own, which grouping must not overwrite. */
const GROUP_LINK = '_groupId';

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
  const { found, state, cache, idField, needsWhole, locale, timeZone } = options;
  const { groupBy: by, sort } = state;
  const tree = options.tree && by.length === 0;
  const expansion = useExpansion(state, options.actions, tree);
  const { isExpanded } = expansion;

  const columns = useColumnKeys(options.columns, (column) => {
    const { aggregate } = column;
    const isUsed = aggregate !== undefined || by.some((key) => hasKey(column, key));
    return isUsed && { ...meaningOf(column), aggregate };
  });
  const aggregates = useMemo(() => {
    const summed = columns.filter((column) => column.aggregate && columnKey(column) !== undefined);
    return Object.fromEntries(
      summed.map((column) => [columnKey(column), column.aggregate]),
    ) as Aggregates<Row>;
  }, [columns]);
  const reading = useMemo(
    () => ({ columns, locale, timeZone, cache }),
    [columns, locale, timeZone, cache],
  );

  const isGrouped = by.length > 0;
  const ownField = options.parentField ?? 'parent';
  const parentField = useMemo(
    () =>
      isGrouped && found.some((row) => getField(row, ownField) !== undefined)
        ? GROUP_LINK
        : ownField,
    [isGrouped, found, ownField],
  );
  const grouping = useMemo(
    () => ({ ...reading, by: by as readonly GroupBy<Row>[], idField, parentField }),
    [reading, by, idField, parentField],
  );

  // Group rows stand among the data rows, and `isGroupRow` tells them apart.
  const shown = useMemo(() => {
    if (tree) return filter({ isExpanded, idField, parentField })(found);
    const summary = withIdAggregateMoved(
      { columns: grouping.columns, aggregates, sort },
      idField ?? 'id',
    );
    const summed = { ...grouping, ...summary, aggregates: summary.aggregates as Aggregates<Row> };
    const grouped = group<Row>({ ...summed, expanded: isExpanded })(found);
    return sortGroups({ ...summed, by })(grouped as Row[]);
  }, [tree, sort, by, grouping, aggregates, isExpanded, idField, parentField, found]);

  const opened = useMemo(
    () =>
      needsWhole && isGrouped
        ? (group<Row>({ ...grouping, expanded: true })(found) as Row[])
        : undefined,
    [needsWhole, isGrouped, grouping, found],
  );

  return {
    shown,
    whole: tree ? found : isGrouped ? (opened ?? shown) : undefined,
    parentField,
    totals: useMemo(
      () =>
        Object.keys(aggregates).length > 0
          ? totals<Row>({ ...reading, aggregates })(found)
          : undefined,
      [reading, aggregates, found],
    ),
    ...expansion,
  };
}
