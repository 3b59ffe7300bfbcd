import { getField, isBlank, type FieldOf } from '@rowpipe/common';

/** The field that identifies a row, or a function that gives its identity. */
export type RowKey<Row> = FieldOf<Row> | ((row: { rowData: Row; rowIndex: number }) => unknown);

export interface ResolveRowKeyOptions<Row> {
  rowData: Row;
  rowIndex: number;
  rowKey?: RowKey<NoInfer<Row>>;
}

/**
 * The key of a row: its identity, or else its index.
 *
 * @example resolveRowKey({ rowData: { id: 7 }, rowIndex: 0, rowKey: 'id' }) // '7-row'
 */
export function resolveRowKey<Row>({
  rowData,
  rowIndex,
  rowKey,
}: ResolveRowKeyOptions<Row>): string {
  const identity =
    typeof rowKey === 'function'
      ? rowKey({ rowData, rowIndex })
      : rowKey === undefined
        ? undefined
        : getField(rowData, rowKey);
  return `${isBlank(identity) ? rowIndex : String(identity)}-row`;
}
