// The rows that a column's filter choices are counted in.
import { finish, inSteps, type Column, type Work } from '@rowpipe/common';
import { replaceWhere } from 'filtertabular/rows';
import { resolveCells } from 'table-resolver';
import type { TableOptions } from '../options';
import { compileConditions, compileSearch, joinFilter } from '../plan/filter';
import { runInTasks } from '../running/background';
import { countCells, MAX_SMALL_CELLS } from '../running/pace';
import { hostScheduler } from '../running/scheduler';
import type { TableState } from '../state/table-state';

export interface FacetsSources {
  options: TableOptions<unknown>;
  leaves: readonly Column[];
  state: TableState;
  /** All the rows, if there is no source. */
  rows(): readonly unknown[];
}

export type Filters = Pick<TableState, 'search' | 'where'>;

/** A column's own filter must not hide the choices that could be added to it. */
export function otherFilters({ search, where }: TableState, property: string): Filters {
  const others = Object.entries(search).filter(([key]) => key === 'all' || key !== property);
  return { search: Object.fromEntries(others), where: replaceWhere(where, property) };
}

function* matchingRows(
  { options, leaves: columns }: FacetsSources,
  rows: readonly unknown[],
  filters: Filters,
): Work<unknown[]> {
  const display = { locale: options.locale, timeZone: options.timeZone };
  const words = compileSearch(filters.search, columns, display, options.strategy);
  const filter = joinFilter(compileConditions(filters.where, columns, display), words);
  const resolve = resolveCells({ columns });
  const found: unknown[] = [];
  yield* inSteps(rows.length, (from, to) => {
    for (const row of resolve(rows.slice(from, to)))
      if (!filter || filter.test(row)) found.push(row);
  });
  return found;
}

/** Counts in the rows that are in memory and match the filters. A large table takes short tasks for it. */
export async function countInMemory<Result>(
  sources: FacetsSources,
  filters: Filters,
  count: (rows: readonly unknown[]) => Work<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  const rows = sources.rows();
  function* work(): Work<Result> {
    return yield* count(yield* matchingRows(sources, rows, filters));
  }
  const isSmall = countCells(rows.length, sources.leaves.length) <= MAX_SMALL_CELLS;
  return isSmall ? finish(work()) : runInTasks(hostScheduler, work(), signal);
}
