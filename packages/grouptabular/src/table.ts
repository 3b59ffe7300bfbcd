import {
  cellModels,
  columnValues,
  type CacheEngine,
  type ColumnOptions,
  type ColumnValues,
  type Field,
  type Reader,
} from '@rowpipe/common';

/** Where a column's values come from. */
export type Source = Field | { name?: undefined; read: Reader };

/** Finds how to read each property: through its column if the options have one, or else raw. */
export function valuesByProperty(
  caller: string,
  options: ColumnOptions<unknown>,
): (property: string | number) => ColumnValues {
  const modelOf = cellModels(caller, options);
  return (property) => columnValues(property, modelOf(property));
}

export interface Table {
  rows: readonly unknown[];
  /** A column's value in each row. */
  cells(source: Source): readonly unknown[];
}

/** Reads each column once and in input order, which is far kinder to memory than group by group. */
export function toTable(rows: readonly unknown[], cache: CacheEngine | undefined): Table {
  const columns = new Map<Source, readonly unknown[]>();
  return {
    rows,
    cells(source) {
      if (!columns.has(source)) {
        const isCached = cache && source.name !== undefined;
        columns.set(
          source,
          isCached ? cache.open(rows).values(source) : rows.map((row) => source.read(row)),
        );
      }
      return columns.get(source)!;
    },
  };
}
