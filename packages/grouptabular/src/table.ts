import { pathReader, type CacheEngine, type Field, type Reader } from '@rowpipe/common';

/** Where a column's values come from. */
export type Source = Field | { name?: undefined; read: Reader };

export const pathField = (property: string | number): Field => ({
  name: `path ${property}`,
  read: pathReader(property),
});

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
