import { assertFieldName, finish, type Operators, type RowSource } from '@rowpipe/common';
import {
  assertBins,
  countInBins,
  DEFAULT_BINS,
  divide,
  eachRowOnce,
  scaleOf,
  type Scale,
} from 'filtertabular/internal';
import type { Bin } from 'filtertabular/rows';
import { assertSummary } from '../loading/pages';
import { countInMemory, otherFilters, type FacetsSources, type Filters } from './facet-rows';
import { columnValuesOf, readFacets, trySummary, type ReadingOptions } from './facets';

export interface HistogramOptions extends ReadingOptions {
  /** The most bins to return. @default 24, or 12 with a source, which is asked once for each */
  bins?: number;
}

const SOURCE_BINS = 12;

async function summarizedBins(
  source: RowSource<unknown>,
  filters: Filters,
  property: string,
  scale: Scale,
  { bins = SOURCE_BINS, signal }: HistogramOptions,
): Promise<Bin[]> {
  async function ask(range?: Operators): Promise<{ count: number; min: number; max: number }> {
    const where = { ...filters.where, ...(range && { [property]: range }) };
    const query = { ...filters, where, by: [], aggregates: { [property]: 'extent' as const } };
    const summary = await source.summarize!(query, { signal });
    assertSummary('getHistogram', summary);
    const { count = 0, aggregates } = summary.groups[0] ?? {};
    const extent = aggregates?.[property] as [min: unknown, max: unknown] | null | undefined;
    return { count, min: scale.toNumber(extent?.[0]), max: scale.toNumber(extent?.[1]) };
  }

  const { min, max } = await ask();
  if (Number.isNaN(min + max)) return [];
  // Ends such as 0 and 1 are whole, though what lies between them need not be.
  const isWhole =
    scale.isWhole || (Number.isInteger(min) && Number.isInteger(max) && max - min >= bins);
  const { start, width, count } = divide(min, max, bins, isWhole);
  const edge = (index: number): number | string => scale.toValue(start + index * width);

  return Promise.all(
    Array.from({ length: count }, async (_, index) => {
      const bin = await ask({
        $gte: edge(index),
        ...(index < count - 1 && { $lt: edge(index + 1) }),
      });
      if (bin.count === 0 || Number.isNaN(bin.min + bin.max)) return { count: 0 };
      return { count: bin.count, min: scale.toValue(bin.min), max: scale.toValue(bin.max) };
    }),
  );
}

/** A column's numbers or dates in bins of equal width, among all the rows that match the other filters. */
export async function getHistogram(
  sources: FacetsSources,
  property: string,
  given: HistogramOptions = {},
): Promise<Bin[]> {
  const { bins = DEFAULT_BINS, signal } = given;
  assertFieldName('getHistogram', 'property', property);
  assertBins('getHistogram', bins);
  const { source } = sources.options;
  const column = columnValuesOf('getHistogram', sources, property);
  const scale = scaleOf(column.model);
  const filters = otherFilters(sources.state, property);
  if (!source) {
    const count = (rows: readonly unknown[]) =>
      countInBins(eachRowOnce(rows, column.field.read), scale, bins);
    return countInMemory(sources, filters, count, signal);
  }

  const summary = await trySummary(source, column, () =>
    summarizedBins(source, filters, property, scale, given),
  );
  if (summary) return summary;
  const facets = await readFacets(source, filters, column, given);
  const values = {
    length: facets.length,
    valueAt: (index: number) => facets[index]!.value,
    countAt: (index: number) => facets[index]!.count,
  };
  return finish(countInBins(values, scale, bins));
}
