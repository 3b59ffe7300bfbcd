import {
  hasKey,
  isGroupRow,
  toSortingColumns,
  type Column,
  type DisplayOptions,
  type SortKey,
  type TreeOptions,
} from '@rowpipe/common';
import { sorter, strategies } from 'sortabular/rows';
import { fixOrder } from 'treetabular/rows';

interface SortGroupsOptions<Row> extends TreeOptions, DisplayOptions {
  by: readonly string[];
  sort: readonly SortKey[];
  aggregates: object;
  columns: readonly Column<Row>[];
}

/** A group row holds finished values under each key, so only the column's type applies to it. */
function groupColumn<Row>(property: string, columns: readonly Column<Row>[]): Column {
  const { type, format, options, aggregate } =
    columns.find((column) => hasKey(column, property)) ?? {};
  const isCount = aggregate === 'count' || aggregate === 'uniqueCount';
  const meaning = { type, format, options: Array.isArray(options) ? options : undefined };
  return { property, cell: { resolved: false }, ...(!isCount && meaning) };
}

/** Groups come in the order of their first rows. Sorted by a column with an aggregate, they follow that. */
export function sortGroups<Row>(options: SortGroupsOptions<Row>): (rows: Row[]) => Row[] {
  const { by, sort, aggregates, locale, timeZone } = options;
  const isSummed = ({ property }: SortKey): boolean => Object.hasOwn(aggregates, property);
  const keys = sort.filter((key) => isSummed(key) || by.includes(key.property));

  return (rows) => {
    if (by.length === 0 || !keys.some(isSummed)) return rows;
    const groups = sorter({
      columns: keys.map(({ property }) => groupColumn(property, options.columns)),
      sortingColumns: toSortingColumns(keys),
      strategy: strategies.byProperty,
      locale,
      timeZone,
    })(rows.filter((row) => isGroupRow(row)));
    return fixOrder(options)([...groups, ...rows.filter((row) => !isGroupRow(row))]);
  };
}
