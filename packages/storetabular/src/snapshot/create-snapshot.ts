import { cellModels, toText, type Fields, type GroupRow } from '@rowpipe/common';
import { stateOfTotal } from 'selectabular/internal';
import { columnChildren } from 'table-resolver';
import type { SourceFrame } from '../loading/source-data';
import { once } from '../memoize';
import type { TableOptions } from '../options';
import { extentOf, isQueriedHere, originOf, type Extent } from '../origin';
import { pageAt, pageOf } from '../paging';
import type { Input, ListedResult, Result } from '../running/pipeline';
import type { Status } from '../running/runner';
import { canSelect, checkedOf, checkedOfAll } from '../selection/checked';
import { Choices } from '../selection/choices';
import type { TableState } from '../state/table-state';
import type { TableSnapshot } from './types';
import { allRowsOf, foundRowsOf, pageViewOf } from './views';

export interface SnapshotSources {
  options: TableOptions<unknown>;
  state: TableState;
  source: SourceFrame;
  status: Status;
  /** How many of the selection's ids are those of rows that exist. */
  listedCount: number;
  /** Finishes the work for an input. */
  complete(input: Input): ListedResult;
}

/** The number of rows that the header's checkbox selects without loading them, if it does. */
export function selectableTotal(
  options: TableOptions<unknown>,
  { remoteTotal }: Extent,
): number | undefined {
  // Which of the rows on a server are selectable is not known.
  return options.isSelectable ? undefined : remoteTotal;
}

function selectionPart(
  { options, state, listedCount }: SnapshotSources,
  result: Result,
  extent: Extent,
): Pick<TableSnapshot<unknown>, 'checkedOf' | 'canSelect'> {
  const { selection } = state;
  const choices = new Choices(result, options);
  const total = selectableTotal(options, extent);
  const presentCount = originOf(options, state) === 'memory' ? listedCount : undefined;
  const checkedAll = once(() =>
    total === undefined
      ? checkedOfAll(choices, selection, presentCount)
      : stateOfTotal(selection, total),
  );
  const hasChoice = once(() => (total === undefined ? !choices.all().next().done : total > 0));
  return {
    checkedOf: (row) => (row === undefined ? checkedAll() : checkedOf(choices, selection, row)),
    canSelect: (row) => (row === undefined ? hasChoice() : canSelect(choices, row)),
  };
}

/** Whether the rows from before are better to show than those that are known now. */
function prefersPrevious({ result, previous }: Status, knownRows: number): boolean {
  if (!previous) return false;
  // When only the rows have changed, the view may be scrolled far past the first of them.
  const isSameQuery = previous.input.plan === result.input.plan && previous.stage !== 'first rows';
  return knownRows === 0 || isSameQuery;
}

function totalsOf(source: SourceFrame, result: Result, isComplete: boolean): Fields | undefined {
  const remote = result.input.plan.totals && source.totals.totals;
  if (!isComplete) return remote;
  // With all the rows here, the user's own aggregate functions can run too.
  const local = result.stage === 'done' ? result.totals : undefined;
  // Windows keep an edited row that no longer matches, which the source does not count.
  return source.windows && local && remote ? { ...local, ...remote } : local;
}

function groupTextOf(
  { _group: { property, value } }: GroupRow,
  options: TableOptions<unknown>,
): string {
  const columns = columnChildren({ columns: options.columns });
  return (
    cellModels('group', { ...options, columns })(String(property))?.show(value) ?? toText(value)
  );
}

export function createSnapshot(
  sources: SnapshotSources,
  isPrevious = false,
): TableSnapshot<unknown> {
  const { options, state, source, status, listedCount } = sources;
  const { loaded } = source;
  const { result } = status;
  const { outline, input } = result;
  const foundCount = result.stage === 'first rows' ? undefined : result.listing.found.list.length;
  const extent = extentOf(options, state, source, foundCount !== undefined);
  const { isComplete, remoteTotal } = extent;
  const wanted = { page: state.page, perPage: extent.perPage };
  const { start, end, ...pagination } = pageOf(extent.mode, wanted, outline);
  const { view, toArray } = pageViewOf(result, start, end);
  const listed = once(() => (result.stage === 'first rows' ? sources.complete(input) : result));

  const isCountedHere = isComplete && source.origin !== 'source pages';
  const total = remoteTotal ?? (isCountedHere ? foundCount : undefined);

  const previous = prefersPrevious(status, view.length)
    ? createSnapshot(
        { ...sources, status: { ...status, result: status.previous!, previous: undefined } },
        true,
      )
    : undefined;
  const selectable = total ?? foundCount ?? previous?.total ?? outline.length;

  const snapshot = {
    ...view,
    ...selectionPart(sources, result, extent),
    state,
    total,
    unfilteredTotal: isQueriedHere(source.origin) && isComplete ? input.rows.length : undefined,
    totals: totalsOf(source, result, isComplete),
    isSettled:
      !isPrevious &&
      !loaded.isLoading &&
      !source.totals.isLoading &&
      (result.stage === 'done' || Boolean(status.error)),
    progress: status.progress,
    previous,
    isLoading: loaded.isLoading,
    error: loaded.error ?? source.totals.error ?? status.error,
    isWindowed: source.windows !== undefined,
    isComplete,
    hasNext: source.windows && extent.perPage === 0 ? loaded.hasNext : pagination.hasNext,
    pagination,
    offset: start,
    parentField: outline.parentField,
    view,
    selectedCount: state.selection.except ? Math.max(0, selectable - listedCount) : listedCount,
    pageAt: (index: number) => pageAt(extent.mode, pagination, outline, index),
    isExpanded: input.isExpanded,
    placeOf: (row: unknown) => outline.placeOf(row),
    groupText: (row: GroupRow) => groupTextOf(row, options),
  };
  // These are not enumerable, so that a debugger or a spread does not build them.
  Object.defineProperties(snapshot, {
    rows: { get: toArray },
    allRows: { get: () => (status.error ? toArray() : allRowsOf(listed())) },
    foundRows: { get: () => (status.error ? toArray() : foundRowsOf(listed())) },
  });
  return Object.freeze(snapshot as typeof snapshot & TableSnapshot<unknown>);
}
