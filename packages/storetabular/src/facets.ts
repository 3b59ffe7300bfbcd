import {
  assertFieldName,
  compareValues,
  COUNT_KEY,
  hasKey,
  isBlankCell,
  isQueryError,
  valueKey,
  type Column,
  type RowSource,
} from '@rowpipe/common';
import { facets, type Facet } from 'filtertabular/rows';
import { resolveCells } from 'table-resolver';
import { assertSummary } from './loading/pages';
import { BATCH_SIZE, streamRows } from './loading/stream-rows';
import type { TableOptions } from './options';
import { compileConditions, compileSearch, joinFilter } from './plan/filter';
import type { TableState } from './state/table-state';
import { groupObstacle } from './windows/shape';

export interface FacetsOptions {
  /** The most values to return. @default all */
  limit?: number;
  signal?: AbortSignal;
}

export interface FacetsSources {
  options: TableOptions<unknown>;
  leaves: readonly Column[];
  state: TableState;
  /** All the rows, if there is no source. */
  rows(): readonly unknown[];
}

type Filters = Pick<TableState, 'search' | 'where'>;

/** A column's own filter must not hide the choices that could be added to it. */
function otherFilters({ search, where }: TableState, property: string): Filters {
  const without = <Value extends object>(record: Value): Value =>
    Object.fromEntries(Object.entries(record).filter(([key]) => key !== property)) as Value;
  return { search: property === 'all' ? search : without(search), where: without(where) };
}

/** Adds up counts by value. Each item of a list counts on its own. */
class Counts {
  readonly #byKey = new Map<string, Facet>();

  add(cell: unknown, count: number): void {
    const values = [cell].flat(2).filter((value) => !isBlankCell(value));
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
  { limit = Infinity, signal }: FacetsOptions,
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
      counts.add(values[0], count);
    }
    offset += summary.groups.length;
    if (summary.groups.length === 0 || offset >= (summary.total ?? Infinity)) break;
  }
  return counts.toFacets();
}

async function findFacets(
  sources: FacetsSources,
  property: string,
  given: FacetsOptions,
): Promise<Facet[]> {
  const { options, leaves: columns, state } = sources;
  const { source, locale, timeZone, strategy } = options;
  const display = { locale, timeZone };
  const filters = otherFilters(state, property);
  const facetsOf = facets<unknown>({ ...display, columns, property });

  if (!source) {
    const words = compileSearch(filters.search, columns, display, strategy);
    const filter = joinFilter(compileConditions(filters.where, columns, display), words);
    const rows = resolveCells({ columns })(sources.rows());
    return facetsOf(filter ? rows.filter(filter.test) : rows);
  }

  const column = columns.find((one) => hasKey(one, property));
  if (source.summarize && !groupObstacle(column)) {
    try {
      return await summarized(source, filters, property, given);
    } catch (error) {
      if (!isQueryError(error)) throw error;
    }
  }
  const counts = new Counts();
  for await (const { rows } of streamRows(source, filters, given.signal))
    for (const { value, count } of facetsOf(rows)) counts.add(value, count);
  return counts.toFacets();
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
