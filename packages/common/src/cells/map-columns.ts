import type { Column } from '../types/columns';

/** Changes every column, groups too. */
export const mapColumns = <Row>(
  columns: readonly Column<Row>[],
  change: (column: Column<Row>, isLeaf: boolean) => Column<Row>,
): Column<Row>[] =>
  columns.map((column) =>
    column.children?.length
      ? change({ ...column, children: mapColumns(column.children, change) }, false)
      : change(column, true),
  );
