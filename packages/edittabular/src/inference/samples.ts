import { assertArray, isBlankCell, kindTag, pathReader, type Column } from '@rowpipe/common';

/** How many rows tell what kind of values a column holds. */
export const SAMPLED_ROWS = 1000;

/** The values that are not blank among a property's first rows. */
export const sampledValues = (rows: readonly unknown[], property: string | number): unknown[] =>
  rows
    .slice(0, SAMPLED_ROWS)
    .map(pathReader(property))
    .filter((value) => !isBlankCell(value));

/**
 * Gives a `sample` to each column whose first values are all of one kind. An empty cell is then edited as that kind.
 *
 * @example withSamples({ columns: [{ property: 'a' }] })([{ a: null }, { a: 5 }]) // [{ property: 'a', sample: 5 }]
 */
export function withSamples<Row, Given extends Column<Row>>(options: {
  columns: readonly (Given & Column<Row>)[];
}): (rows: readonly Row[]) => Given[] {
  assertArray('withSamples', 'columns', options?.columns);
  return (rows) =>
    options.columns.map((column) => {
      const { property, sample } = column;
      if (sample !== undefined || property === undefined || typeof property === 'function')
        return column;
      const values = sampledValues(rows, property);
      const isOneKind =
        values.length > 0 && values.every((value) => kindTag(value) === kindTag(values[0]));
      return isOneKind ? { ...column, sample: values[0] } : column;
    });
}
