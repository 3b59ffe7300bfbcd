import {
  assertArray,
  assertFieldName,
  cellModels,
  columnValues,
  finish,
  inSteps,
  isBlank,
  type ColumnOptions,
  type ColumnValues,
  type PropertyOf,
  type Work,
} from '@rowpipe/common';

export interface FacetOptions<Row> extends ColumnOptions<Row> {
  property: NoInfer<PropertyOf<Row>>;
}

export interface CountingOptions<Row> extends FacetOptions<Row> {
  /** Counts the blank cells too, as the value `null`. @default false */
  blanks?: boolean;
}

export interface Facet {
  value: unknown;
  /** How many rows have the value. */
  count: number;
}

export function valuesOf(caller: string, options: FacetOptions<unknown>): ColumnValues {
  assertFieldName(caller, 'property', options?.property);
  return columnValues(options.property, cellModels(caller, options)(options.property));
}

/** A cell's value, or the items of an array cell, without the blanks. */
function itemsOf(cell: unknown): unknown[] {
  if (Array.isArray(cell)) return cell.flat().filter((item) => !isBlank(item));
  return isBlank(cell) ? [] : [cell];
}

export function* countValues(
  column: ColumnValues,
  rows: readonly unknown[],
  withBlanks = false,
): Work<Facet[]> {
  const keyOf = column.createKeys();
  const tallies = new Map<unknown, Facet & { lastPlace: number }>();

  function add(key: unknown, value: unknown, place: number): void {
    const tally = tallies.get(key);
    if (!tally) tallies.set(key, { value, count: 1, lastPlace: place });
    else if (tally.lastPlace !== place) {
      tally.count++;
      tally.lastPlace = place;
    }
  }

  yield* inSteps(rows.length, (from, to) => {
    for (let place = from; place < to; place++) {
      const values = itemsOf(column.field.read(rows[place]));
      for (const value of values) add(keyOf(value), value, place);
      if (withBlanks && values.length === 0) add(null, null, place);
    }
  });
  return Array.from(tallies.values(), ({ value, count }) => ({ value, count })).sort(
    (a, b) => b.count - a.count,
  );
}

/**
 * The different values of a property with their counts, the most frequent first. Blanks are left out by default.
 *
 * @example facets({ property: 'country' })(rows) // [{ value: 'FI', count: 2 }, { value: 'SE', count: 1 }]
 */
export function facets<Row>(options: CountingOptions<Row>): (rows: readonly Row[]) => Facet[] {
  const column = valuesOf('facets', options as FacetOptions<unknown>);
  return (rows) => {
    assertArray('facets', 'rows', rows);
    return finish(countValues(column, rows, options.blanks));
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
  return (rows) => {
    assertArray('facetRange', 'rows', rows);
    const extent = column.extent(rows.flatMap((row) => itemsOf(column.field.read(row))));
    return extent && { min: extent[0], max: extent[1] };
  };
}
