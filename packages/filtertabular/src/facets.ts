import {
  assertArray,
  assertFieldName,
  extentOf,
  isBlank,
  pathReader,
  valueInterner,
  type PropertyOf,
} from '@rowpipe/common';

export interface FacetOptions<Row> {
  property: NoInfer<PropertyOf<Row>>;
}

export interface Facet {
  value: unknown;
  /** How many rows have the value. */
  count: number;
}

/** Makes a function that visits each value that is not blank, and each such item of an array cell. */
function valueVisitor(
  caller: string,
  options: FacetOptions<unknown>,
): (rows: readonly unknown[], visit: (value: unknown, place: number) => void) => void {
  assertFieldName(caller, 'property', options?.property);
  const read = pathReader(options.property);

  return (rows, visit) => {
    assertArray(caller, 'rows', rows);
    rows.forEach((row, place) => {
      const cell = read(row);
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
  const eachValue = valueVisitor('facets', options as FacetOptions<unknown>);

  return (rows) => {
    const intern = valueInterner();
    const tallies = new Map<unknown, Facet & { lastPlace: number }>();
    eachValue(rows, (cell, place) => {
      const value = intern(cell);
      let tally = tallies.get(value);
      if (!tally) {
        tally = { value, count: 0, lastPlace: -1 };
        tallies.set(value, tally);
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
  const eachValue = valueVisitor('facetRange', options as FacetOptions<unknown>);

  return (rows) => {
    const values: unknown[] = [];
    eachValue(rows, (value) => values.push(value));
    const extent = extentOf(values);
    return extent && { min: extent[0], max: extent[1] };
  };
}
