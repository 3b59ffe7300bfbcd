import {
  assertFieldName,
  compareValues,
  COUNT_KEY,
  finish,
  isBlankCell,
  isQueryError,
  valueKey,
  type ColumnValues,
  type RowSource,
} from '@rowpipe/common';
import { countValues, valuesOf } from 'filtertabular/internal';
import type { Facet } from 'filtertabular/rows';
import { assertSummary } from '../loading/pages';
import { BATCH_SIZE, streamRows } from '../loading/stream-rows';
import { groupObstacle } from '../windows/shape';
import { countInMemory, otherFilters, type FacetsSources, type Filters } from './facet-rows';

export interface ReadingOptions {
  /** A source that cannot summarize has its rows read instead. With more than this many, it is an error. @default no limit */
  maxRows?: number;
  signal?: AbortSignal;
}

export interface FacetsOptions extends ReadingOptions {
  /** The most values to return. @default all */
  limit?: number;
  /** Counts only the rows whose cell has this text. */
  search?: string;
  /** Counts the blank cells too, as the value `null`. @default false */
  blanks?: boolean;
}

export const columnValuesOf = (
  caller: string,
  { options: { locale, timeZone }, leaves: columns }: FacetsSources,
  property: string,
): ColumnValues => valuesOf(caller, { locale, timeZone, columns, property });

/** Asks a source for a summary, if it can answer one about this column. Otherwise returns nothing. */
export async function trySummary<Result>(
  source: RowSource<unknown>,
  { model }: ColumnValues,
  ask: () => Promise<Result>,
): Promise<Result | undefined> {
  if (!source.summarize || groupObstacle(model?.column)) return undefined;
  try {
    return await ask();
  } catch (error) {
    if (!isQueryError(error)) throw error;
    return undefined;
  }
}

/** Adds up counts by value. Each item of a list counts on its own. */
class Counts {
  readonly #byKey = new Map<string, Facet>();

  add(cell: unknown, count: number, withBlanks = false): void {
    const values = [cell].flat(2).filter((value) => !isBlankCell(value));
    if (withBlanks && values.length === 0) values.push(null);
    for (const [key, value] of new Map(values.map((one) => [valueKey(one), one])))
      this.#byKey.set(key, { value, count: count + (this.#byKey.get(key)?.count ?? 0) });
  }

  toFacets(): Facet[] {
    const compareTexts = (a: string, b: string): number => a.localeCompare(b);
    return [...this.#byKey.values()].sort(
      (a, b) => b.count - a.count || compareValues(a.value, b.value, compareTexts),
    );
  }
}

async function summarized(
  source: RowSource<unknown>,
  filters: Filters,
  property: string,
  { limit = Infinity, blanks, signal }: FacetsOptions,
): Promise<Facet[]> {
  const counts = new Counts();
  const sort = [{ property: COUNT_KEY, direction: 'desc' as const }];
  let hasLists = false;
  // The blanks may be one of the groups. With lists, any group can add to the most frequent items.
  for (let offset = 0; offset <= limit || hasLists;) {
    const size = hasLists ? BATCH_SIZE : Math.min(BATCH_SIZE, limit + 1 - offset);
    const summary = await source.summarize!(
      { ...filters, by: [property], sort, offset, limit: size },
      { signal },
    );
    assertSummary('getFacets', summary);
    for (const { values, count } of summary.groups) {
      hasLists ||= Array.isArray(values[0]);
      counts.add(values[0], count, blanks);
    }
    offset += summary.groups.length;
    if (summary.groups.length === 0 || offset >= (summary.total ?? Infinity)) break;
  }
  return counts.toFacets();
}

/** Counts a source's values by reading all its matching rows. */
export async function readFacets(
  source: RowSource<unknown>,
  filters: Filters,
  column: ColumnValues,
  { maxRows = Infinity, blanks, signal }: FacetsOptions,
): Promise<Facet[]> {
  const counts = new Counts();
  let rowCount = 0;
  for await (const { rows, total = 0 } of streamRows(source, filters, signal)) {
    rowCount += rows.length;
    if (Math.max(rowCount, total) > maxRows)
      throw new Error(
        `The source cannot count these values, and has more than ${maxRows} rows to read.`,
      );
    for (const { value, count } of finish(countValues(column, rows, blanks)))
      counts.add(value, count, blanks);
  }
  return counts.toFacets();
}

async function findFacets(
  sources: FacetsSources,
  property: string,
  given: FacetsOptions,
): Promise<Facet[]> {
  const { source } = sources.options;
  const column = columnValuesOf('getFacets', sources, property);
  const { search, where } = otherFilters(sources.state, property);
  const filters = {
    where,
    search: { ...search, ...(given.search && { [property]: given.search }) },
  };
  if (!source)
    return countInMemory(
      sources,
      filters,
      (rows) => countValues(column, rows, given.blanks),
      given.signal,
    );
  const summary = await trySummary(source, column, () =>
    summarized(source, filters, property, given),
  );
  return summary ?? readFacets(source, filters, column, given);
}

/** A column's values and their counts, among all the rows that match the other filters. */
export async function getFacets(
  sources: FacetsSources,
  property: string,
  given: FacetsOptions = {},
): Promise<Facet[]> {
  assertFieldName('getFacets', 'property', property);
  return (await findFacets(sources, property, given)).slice(0, given.limit);
}
