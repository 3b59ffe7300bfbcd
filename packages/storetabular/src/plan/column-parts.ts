import { sortKeyOf, type Column } from '@rowpipe/common';

/** The keys that say what a column's cells mean. */
export const meaningOf = ({ type, format, options, cell }: Column): Column => ({
  type,
  format,
  options,
  cell: { resolve: cell?.resolve, resolved: cell?.resolved },
});

/** The part of each leaf column that one step reads. A change to any other part does not make the step run again. */
export const columnParts = (
  leaves: readonly Column[],
  pick: (column: Column) => Column | false | undefined,
): Column[] =>
  leaves.flatMap((column) => {
    const part = sortKeyOf(column) !== undefined && pick(column);
    return part ? [{ id: column.id, property: column.property, ...part }] : [];
  });
