import { toArray } from '../lists';
import type { Column } from '../types/columns';
import type { DisplayOptions } from '../types/values';
import { compileCellModel, type CellModel } from './cell-model';
import { hasKey, type ColumnKey } from './cell-value';

/** The options by which a transform reads cells as the user sees them. */
export interface ColumnOptions<Row> extends DisplayOptions {
  /** Flat columns. A property that has one is read by its `type` and `cell.resolve`. Others are read raw. */
  columns?: readonly Column<Row>[];
}

/** Finds and compiles the column that a key of a query names, if there is one. */
export function cellModels<Row>(
  caller: string,
  options: ColumnOptions<Row> | undefined,
): (key: ColumnKey) => CellModel | undefined {
  const columns = toArray(caller, 'columns', options?.columns ?? []);
  return (key) =>
    compileCellModel(
      caller,
      columns.find((column) => hasKey(column, key)),
      options ?? {},
    );
}

/** The column for rows from outside, where a field such as `_id` is data unless the column has a resolver. */
export function ignoringStrayFields<Row, Given extends Column<Row>>(
  column: Given & Column<Row>,
): Given {
  const { cell } = column;
  return cell?.resolve ? column : { ...column, cell: { resolved: false, ...cell } };
}

/** The column as a database or a stored index knows it: its stored values, with no type or labels. */
export function asStored<Row>({ type, format, options, ...column }: Column<Row>): Column<Row> {
  return column;
}
