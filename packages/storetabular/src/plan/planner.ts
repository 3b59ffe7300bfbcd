import {
  hasKey,
  haveSameItems,
  queryKeysOf,
  treeFields,
  type Column,
  type RowOperation,
  type Strategy,
  type TreeFields,
  type TreeOptions,
} from '@rowpipe/common';
import { memoize, memoizeDeeply } from '../memoize';
import { createResolver, type Resolver } from '../rows/resolver';
import type { TableState } from '../state/table-state';
import { columnParts, meaningOf } from './column-parts';
import { compileConditions, compileSearch, joinFilter, type Filter } from './filter';
import { compileOrder, type Order } from './order';
import { compileGrouping, compileTotals, type Aggregate, type Grouping } from './summaries';

/** A table's pipeline, compiled. Each step stays the same object for as long as it means the same. */
export interface Plan {
  resolver: Resolver | undefined;
  filter: Filter | undefined;
  /** The same for as long as the columns have the same texts. */
  searchedColumns: readonly Column[];
  order: Order | undefined;
  /** Whether a match brings its branch, and siblings are sorted. */
  sortsTree: boolean;
  transforms: readonly RowOperation<unknown>[];
  /** Whether rows are folded under their parents. Grouping a tree takes it apart. */
  foldsTree: boolean;
  grouping: Grouping | undefined;
  totals: readonly Aggregate[] | undefined;
  fields: TreeFields;
}

export interface PlanOptions extends TreeOptions {
  tree?: boolean;
  locale?: string;
  timeZone?: string;
  strategy?: Strategy;
  transforms?: readonly RowOperation<unknown>[];
}

type Query = Pick<TableState, 'search' | 'where' | 'sort' | 'groupBy'>;

/** `isQueried` is false for rows that a server has searched and sorted already. */
type Planner = (
  leaves: readonly Column[],
  options: PlanOptions,
  state: Query,
  isQueried: boolean,
) => Plan;

const NO_QUERY: Omit<Query, 'groupBy'> = { search: {}, where: {}, sort: [] };

function partsOf(
  leaves: readonly Column[],
): Record<'resolved' | 'filtered' | 'searched', Column[]> {
  return {
    resolved: columnParts(leaves, ({ cell }) => ({ cell: { resolve: cell?.resolve } })),
    filtered: columnParts(leaves, (column) => ({
      ...meaningOf(column),
      filterFn: column.filterFn,
    })),
    searched: columnParts(leaves, (column) => {
      const { searchable, searchStrategy } = column;
      return { ...meaningOf(column), searchable, searchStrategy };
    }),
  };
}

const sortedParts = (leaves: readonly Column[], sort: Query['sort']): Column[] =>
  columnParts(leaves, (column) => {
    const keys = queryKeysOf(column);
    const isSorted = sort.some(({ property }) => keys.includes(String(property)));
    return isSorted && { ...meaningOf(column), sortable: column.sortable, sort: column.sort };
  });

const summedParts = (leaves: readonly Column[], by: readonly string[]): Column[] =>
  columnParts(leaves, (column) => {
    const { aggregate } = column;
    const isUsed = aggregate !== undefined || by.some((key) => hasKey(column, key));
    return isUsed && { ...meaningOf(column), aggregate };
  });

const itself = <Value>(value: Value): Value => value;

const NONE: never[] = [];

/** Makes the function that compiles one table's pipeline, and remembers each step. */
export function createPlanner(caller: string): Planner {
  const parts = memoize(partsOf);
  const sorted = memoize(sortedParts);
  const grouped = memoize(summedParts);
  const totalled = memoize(summedParts);
  const searched = memoizeDeeply(itself<Column[]>);
  const resolver = memoizeDeeply(createResolver);
  const conditions = memoizeDeeply(compileConditions);
  const words = memoizeDeeply(compileSearch);
  const filter = memoize(joinFilter);
  const order = memoizeDeeply(compileOrder);
  const transforms = memoizeDeeply(itself<Plan['transforms']>);
  const grouping = memoizeDeeply(compileGrouping);
  const totals = memoizeDeeply(compileTotals);
  const fields = memoize((idField?: string, parentField?: string) =>
    treeFields(caller, { idField, parentField }),
  );
  const plan = memoize(itself<Plan>, ([a], [b]) =>
    haveSameItems(Object.values(a), Object.values(b)),
  );

  return (leaves, options, state, isQueried) => {
    const { search, where, sort } = isQueried ? state : NO_QUERY;
    const { groupBy } = state;
    const display = { locale: options.locale, timeZone: options.timeZone };
    const own = parts(leaves);
    const searchedColumns = searched(own.searched);
    const tree = fields(options.idField, options.parentField);
    const foldsTree = Boolean(options.tree) && groupBy.length === 0;
    const hasWords = Object.keys(search).length > 0;
    const hasConditions = Object.keys(where ?? {}).length > 0;

    return plan({
      resolver: resolver(own.resolved),
      filter: filter(
        hasConditions ? conditions(where, own.filtered, display) : undefined,
        hasWords ? words(search, searchedColumns, display, options.strategy) : NONE,
      ),
      searchedColumns,
      order: order(sort, sorted(leaves, sort), display),
      sortsTree: foldsTree && isQueried,
      transforms: transforms(options.transforms ?? NONE),
      foldsTree,
      grouping: grouping(groupBy, state.sort, grouped(leaves, groupBy), display, tree.idField),
      totals: totals(totalled(leaves, NONE), display),
      fields: tree,
    });
  };
}
