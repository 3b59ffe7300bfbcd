import { pickWhere, replaceWhere, type ColumnFilter } from 'filtertabular';
import type { TableState, UseTableResult, Where } from 'reactabular-hooks';
import type { PreparedColumn } from '../columns/prepare-columns';
import type { Row } from '../row';

type Filters = Pick<TableState, 'search' | 'where'>;

const own = <Value>(record: object, key: string): Value | undefined =>
  Object.hasOwn(record, key) ? (record as Record<string, Value>)[key] : undefined;

export const isFilterable = ({ model, filterable }: PreparedColumn): boolean =>
  filterable !== false && model?.key !== undefined;

/** The column as filtertabular's controls need it. They cannot tell that one with no type holds numbers. */
export const controlColumn = (column: PreparedColumn): PreparedColumn =>
  column.isNumeric && !column.type
    ? { ...column, type: 'number', format: { grouping: false, ...column.format } }
    : column;

/** Conditions that are joined by `$and` or `$or` come as one that no text can write. */
export function filterOf({ search, where }: Filters, property: string): ColumnFilter {
  const picked = pickWhere(where, property);
  const isJoined = Object.keys(picked).some((key) => key !== property);
  const condition = isJoined ? picked : own<Row>(picked, property);
  return {
    search: own(search, property),
    condition:
      condition === undefined || (typeof condition === 'object' && condition !== null)
        ? condition
        : { $eq: condition },
  };
}

export function hasFilter(state: Filters, column: PreparedColumn): boolean {
  const { search, condition } = filterOf(state, column.model!.key!);
  return (search ?? condition) !== undefined;
}

export function withSearch(
  search: TableState['search'],
  key: string,
  text?: string,
): TableState['search'] {
  const others = Object.entries(search).filter(([name]) => name !== key);
  return Object.fromEntries(text === undefined ? others : [...others, [key, text]]);
}

export function setFilter(
  { update }: UseTableResult<Row>,
  column: PreparedColumn,
  { search, condition }: ColumnFilter,
): void {
  const key = column.model!.key!;
  // A column's own function gets what the user typed or chose, and no operator around it.
  const given = column.filterFn && condition && '$eq' in condition ? condition.$eq : condition;
  update((state) => ({
    search: withSearch(state.search, key, search),
    where: replaceWhere(state.where, key, given === undefined ? {} : ({ [key]: given } as Where)),
  }));
}

export const clearFilters = ({ update }: UseTableResult<Row>): void =>
  update({ search: {}, where: {} });
