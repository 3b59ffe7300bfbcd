import { isGroupRow, toSortingColumns, type SortKey, type TreeOptions } from '@rowpipe/common';
import { sorter, strategies } from 'sortabular/rows';
import { fixOrder } from 'treetabular/rows';

interface SortGroupsOptions extends TreeOptions {
  by: readonly string[];
  sort: readonly SortKey[];
  aggregates: object;
  locale: string | undefined;
}

/** Groups come in the order of their first rows. Sorted by a column with an aggregate, they follow that. */
export function sortGroups(options: SortGroupsOptions): <Row>(rows: Row[]) => Row[] {
  const { by, sort, aggregates, locale } = options;
  const isSummed = ({ property }: SortKey): boolean => Object.hasOwn(aggregates, property);
  const keys = sort.filter((key) => isSummed(key) || by.includes(key.property));

  return (rows) => {
    if (by.length === 0 || !keys.some(isSummed)) return rows;
    const groups = sorter({
      columns: keys.map(({ property }) => ({ property })),
      sortingColumns: toSortingColumns(keys),
      strategy: strategies.byProperty,
      locale,
    })(rows.filter((row) => isGroupRow(row)));
    return fixOrder(options)([...groups, ...rows.filter((row) => !isGroupRow(row))]);
  };
}
