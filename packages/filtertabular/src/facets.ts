import {
  assertArray,
  assertFieldName,
  cellModels,
  columnValues,
  isBlank,
  type ColumnOptions,
  type ColumnValues,
  type PropertyOf,
} from '@rowpipe/common';

export interface FacetOptions<Row> extends ColumnOptions<Row> {
  property: NoInfer<PropertyOf<Row>>;
}

export interface Facet {
  value: unknown;
  /** How many rows have the value. */
  count: number;
}

function valuesOf(caller: string, options: FacetOptions<unknown>): ColumnValues {
  assertFieldName(caller, 'property', options?.property);
  return columnValues(options.property, cellModels(caller, options)(options.property));
}

/** Makes a function that visits each value that is not blank, and each such item of an array cell. */
function valueVisitor(
  caller: string,
  { field }: ColumnValues,
): (rows: readonly unknown[], visit: (value: unknown, place: number) => void) => void {
  return (rows, visit) => {
    assertArray(caller, 'rows', rows);
    rows.forEach((row, place) => {
      const cell = field.read(row);
      if (!Array.isArray(cell)) return isBlank(cell) || visit(cell, place);
      for (const item of cell.flat()) if (!isBlank(item)) visit(item, place);
    });
  };
}

/**
 * The different values of a property with their counts, the most frequent first. Blanks are left out.
 *
 * @example facets({ property: 'country' })(rows) // [{ value: 'FI', count: 2 }, { value: 'SE', count: 1 }]
 */
export function facets<Row>(options: FacetOptions<Row>): (rows: readonly Row[]) => Facet[] {
  const column = valuesOf('facets', options as FacetOptions<unknown>);
  const eachValue = valueVisitor('facets', column);

  return (rows) => {
    const keyOf = column.createKeys();
    const tallies = new Map<unknown, Facet & { lastPlace: number }>();
    eachValue(rows, (value, place) => {
      const key = keyOf(value);
      let tally = tallies.get(key);
      if (!tally) {
        tally = { value, count: 0, lastPlace: -1 };
        tallies.set(key, tally);
      }
      if (tally.lastPlace !== place) tally.count++;
      tally.lastPlace = place;
    });
    return Array.from(tallies.values(), ({ value, count }) => ({ value, count })).sort(
      (a, b) => b.count - a.count,
    );
  };
}

/**
 * The lowest and the highest value of a property, or `undefined` if all are blank.
 *
 * @example facetRange({ property: 'population' })(rows) // { min: 0, max: 22315474 }
 */
export function facetRange<Row>(
  options: FacetOptions<Row>,
): (rows: readonly Row[]) => { min: unknown; max: unknown } | undefined {
  const column = valuesOf('facetRange', options as FacetOptions<unknown>);
  const eachValue = valueVisitor('facetRange', column);

  return (rows) => {
    const values: unknown[] = [];
    eachValue(rows, (value) => values.push(value));
    const extent = column.extent(values);
    return extent && { min: extent[0], max: extent[1] };
  };
}
