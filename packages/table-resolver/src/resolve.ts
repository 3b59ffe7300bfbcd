import {
  assertFieldName,
  assertFunction,
  toArray,
  type Column,
  type RowTransform,
} from '@rowpipe/common';

/** Given a column, makes the function that adds that column's value to a row. */
export type ResolveMethod<Row> = (extra: { column: Column<Row> }) => (row: Row) => unknown;

export interface ResolveOptions<Row, IndexKey extends string = '_index'> {
  columns: readonly Column<Row>[];
  /** Runs for each column in turn, on the row that the last column gave. */
  method?: ResolveMethod<NoInfer<Row>>;
  /**
   * The field for the row's index. A row that has this field keeps its value.
   * @default '_index'
   */
  indexKey?: IndexKey;
}

/**
 * Copies each row, adds its index, and runs `method` on it for each column.
 *
 * @example resolve({ columns: [{ property: 'a.b' }], method: nested })([{ a: { b: 1 } }])
 * // [{ _index: 0, a: { b: 1 }, 'a.b': 1 }]
 */
export function resolve<Row, IndexKey extends string = '_index'>(
  options: ResolveOptions<Row, IndexKey>,
): RowTransform<Row, Record<NoInfer<IndexKey>, number>>;
export function resolve<Row>(
  options: ResolveOptions<Row, string>,
): (rows: readonly unknown[]) => unknown[] {
  const { method, indexKey = '_index' } = options ?? {};
  const columns = toArray('resolve', 'columns', options?.columns);
  assertFieldName('resolve', 'indexKey', indexKey);
  if (method !== undefined) assertFunction('resolve', 'method', method);

  return (rows = []) => {
    const steps = method && rows.length !== 0 ? columns.map((column) => method({ column })) : [];
    return rows.map((row, index) => {
      let resolved: unknown = { [indexKey]: index, ...(row as object) };
      for (const step of steps) resolved = step(resolved as Row);
      return resolved;
    });
  };
}
