import type { AggregateName, SortKey, Where } from '@rowpipe/common';
import { resizePage } from 'pagetabular/rows';
import type { RowId, RowSelection } from 'selectabular/rows';
import type { Expansion, TableState } from './table-state';

export type Update = (
  change: Partial<TableState> | ((state: TableState) => Partial<TableState>),
) => void;

/** Each stays the same function. */
export interface TableActions {
  /** Changes any slices at once, as one action. */
  update: Update;
  /** Text for all columns, or text by property. */
  setSearch(search: string | Readonly<Record<string, unknown>>): void;
  setWhere(where: Where): void;
  setSort(sort: readonly SortKey[]): void;
  setGroupBy(groupBy: readonly string[]): void;
  toggleExpanded(id: RowId): void;
  /** Opens or closes every group or tree row. */
  setAllExpanded(isExpanded: boolean): void;
  setPage(page: number): void;
  /** The top row stays in view. */
  setPerPage(perPage: number): void;
  setSelection(selection: RowSelection): void;
  /** Changes the widths that are named, by column id. */
  setColumnWidths(widths: Readonly<Record<string, number>>): void;
  setColumnVisible(id: string, isVisible: boolean): void;
  /** `false` lets the column scroll. */
  setColumnPinned(id: string, side: 'left' | 'right' | false): void;
  /** `false` removes the column's aggregate, and `undefined` restores the one that it declares. */
  setAggregate(property: string, aggregate: AggregateName | false | undefined): void;
  /** Returns to `defaultState`. */
  reset(): void;
}

export function toggled(expansion: Expansion, id: RowId): Expansion {
  const { ids } = expansion;
  return {
    ...expansion,
    ids: ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id],
  };
}

function toSearch(terms: Readonly<Record<string, unknown>>): TableState['search'] {
  const asked = Object.entries(terms).filter(([, text]) => text != null && text !== '');
  return Object.fromEntries(asked.map(([key, text]) => [key, String(text)]));
}

export function createActions(update: Update, getDefaults: () => TableState): TableActions {
  return {
    update,
    setSearch: (search) =>
      update((state) => ({
        search: toSearch(typeof search === 'string' ? { ...state.search, all: search } : search),
      })),
    setWhere: (where) => update({ where }),
    setSort: (sort) => update({ sort }),
    setGroupBy: (groupBy) => update({ groupBy }),
    toggleExpanded: (id) => update(({ expanded }) => ({ expanded: toggled(expanded, id) })),
    setAllExpanded: (isExpanded) =>
      update({ expanded: isExpanded ? { ids: [], except: true } : { ids: [] } }),
    setPage: (page) => update({ page }),
    setPerPage: (nextPerPage) =>
      update(({ page, perPage }) => resizePage({ page, perPage, nextPerPage })),
    setSelection: (selection) => update({ selection }),
    setColumnWidths: (widths) =>
      update(({ columnWidths }) => ({ columnWidths: { ...columnWidths, ...widths } })),
    setColumnVisible: (id, isVisible) =>
      update(({ columnVisibility }) => ({
        columnVisibility: { ...columnVisibility, [id]: isVisible },
      })),
    setColumnPinned: (id, side) =>
      update(({ columnPinning }) => ({ columnPinning: { ...columnPinning, [id]: side } })),
    setAggregate: (property, aggregate) =>
      update(({ aggregates }) => {
        const { [property]: replaced, ...others } = aggregates ?? {};
        return {
          aggregates: aggregate === undefined ? others : { ...others, [property]: aggregate },
        };
      }),
    reset: () => update(getDefaults()),
  };
}
