import type { Column } from '@rowpipe/common';

export const isGroup = <Row>(
  column: Column<Row>,
): column is Column<Row> & Required<Pick<Column<Row>, 'children'>> =>
  (column.children?.length ?? 0) > 0;

export const leavesOf = <Row>(columns: readonly Column<Row>[]): Column<Row>[] =>
  columns.flatMap((column) => (isGroup(column) ? leavesOf(column.children) : [column]));
