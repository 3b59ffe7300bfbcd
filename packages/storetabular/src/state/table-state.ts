import type { AggregateName, RowQuery, SortKey, Where } from '@rowpipe/common';
import type { RowId, RowSelection } from 'selectabular/rows';

/** Which groups or tree rows are open. */
export interface Expansion {
  readonly ids: readonly RowId[];
  /** All are open but those in `ids`. */
  readonly except?: boolean;
}

/** All that the user has done to a table. It is plain JSON. */
export interface TableState {
  /** Text by property, or by `all`. */
  search: Readonly<Record<string, string>>;
  where: Where;
  sort: readonly SortKey[];
  groupBy: readonly string[];
  expanded: Expansion;
  /** Counts from 1. */
  page: number;
  /** `0` shows every row. */
  perPage: number;
  selection: RowSelection;
  columnOrder: readonly string[];
  columnWidths: Readonly<Record<string, number>>;
  columnVisibility: Readonly<Record<string, boolean>>;
  /** By column id, in place of the column's own `pinned`. */
  columnPinning?: Readonly<Record<string, 'left' | 'right' | false>>;
  /** By property, in place of the column's own `aggregate`. `false` is none. */
  aggregates?: Readonly<Record<string, AggregateName | false>>;
}

export type Slice = keyof TableState;

export const initialState: Readonly<TableState> = {
  search: {},
  where: {},
  sort: [],
  groupBy: [],
  expanded: { ids: [] },
  page: 1,
  perPage: 0,
  selection: { ids: [] },
  columnOrder: [],
  columnWidths: {},
  columnVisibility: {},
  columnPinning: {},
  aggregates: {},
};

/**
 * What a source has to be asked for the page that a state shows.
 *
 * @example useQuery({ queryKey: ['cities', toRowQuery(state)], queryFn: … })
 */
export function toRowQuery({ search, where, sort, page, perPage }: TableState): RowQuery {
  return {
    search,
    where,
    sort,
    ...(perPage > 0 && { offset: (page - 1) * perPage, limit: perPage }),
  };
}
