import type { TableState, UseTableResult } from 'reactabular-hooks';
import type { PreparedColumn } from '../columns/prepare-columns';
import type { Row } from '../row';
import type { Asked } from './filter-text';

const own = <Value>(record: object, key: string): Value | undefined =>
  Object.hasOwn(record, key) ? (record as Record<string, Value>)[key] : undefined;

export function askedOf({ search, where }: TableState, property: string): Asked {
  const condition = own<Row>(where, property);
  return {
    search: own(search, property),
    condition:
      condition === undefined || (typeof condition === 'object' && condition !== null)
        ? condition
        : { $eq: condition },
  };
}

function replaced<Value extends object>(record: Value, key: string, value: unknown): Value {
  const others = Object.entries(record).filter(([name]) => name !== key);
  return Object.fromEntries(value === undefined ? others : [...others, [key, value]]) as Value;
}

export function setFilter(
  { update }: UseTableResult<Row>,
  column: PreparedColumn,
  { search, condition }: Asked,
): void {
  const key = column.model!.key!;
  // A column's own function gets what the user typed or chose, and no operator around it.
  const given = column.filterFn && condition && '$eq' in condition ? condition.$eq : condition;
  update((state) => ({
    search: replaced(state.search, key, search),
    where: replaced(state.where, key, given),
  }));
}

export const clearFilters = ({ update }: UseTableResult<Row>): void =>
  update({ search: {}, where: {} });
