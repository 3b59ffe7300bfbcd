import { getField, hasKey, type Column, type SortKey } from '@rowpipe/common';

/** A group row needs the id field for its own id, so it holds the id column's aggregate here. */
export const ID_AGGREGATE = '_idAggregate';

interface Summary<Row> {
  columns: readonly Column<Row>[];
  aggregates: Record<string, unknown>;
  sort: readonly SortKey[];
}

/** Moves the aggregate of the id column, such as a count, to a field that a group row has free. */
export function withIdAggregateMoved<Row>(summary: Summary<Row>, idField: string): Summary<Row> {
  const { [idField]: aggregate, ...others } = summary.aggregates;
  if (aggregate === undefined) return summary;
  const column = summary.columns.find((one) => hasKey(one, idField));
  const moved = { ...column, id: ID_AGGREGATE, property: (row: Row) => getField(row, idField) };
  return {
    columns: [...summary.columns, moved],
    aggregates: { ...others, [ID_AGGREGATE]: aggregate },
    sort: summary.sort.map((key) =>
      key.property === idField ? { ...key, property: ID_AGGREGATE } : key,
    ),
  };
}
