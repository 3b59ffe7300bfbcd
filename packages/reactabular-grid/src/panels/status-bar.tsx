'use client';

import { totals } from 'grouptabular';
import { Pagination } from 'pagetabular';
import { useDeferredValue, useMemo, type ReactElement } from 'react';
import { useController } from '../context';
import type { View } from '../controller';
import { countRemoved } from '../data/loaded-rows';
import { useUnfilteredTotal } from '../data/use-unfiltered-total';
import { ActiveFilters } from '../filters/active-filters';
import { formatCount } from '../row';
import { isFiltered } from '../sheet/query';
import { isSingleCell } from '../sheet/selection/ranges';
import { blocksOf, type Cells } from '../sheet/selection/selected-cells';
import { hasUnloadedRows } from '../sheet/selection/unloaded-rows';
import { useStore } from '../use-store';

const isNumber = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint';

/** As exact as a column's total. */
function sumOf(numbers: unknown[]): number {
  const columns = [{ id: 'sum', property: (number: unknown) => number, cell: { resolved: false } }];
  return Number(totals<unknown>({ columns, aggregates: { sum: 'sum' } })(numbers).sum);
}

function figuresOf({ rows, columns }: Cells) {
  return columns.flatMap(({ model, type = 'number' }) => {
    if (model?.key === undefined) return [];
    const values = rows.map(model.value).filter((value) => value !== null);
    // A timestamp or an option's code is no quantity.
    const numbers = type === 'number' ? values.filter(isNumber) : [];
    return { count: values.length, numbers: numbers.length, sum: sumOf(numbers) };
  });
}

/** How many cells have a value, and the sum and number of those that are numbers. */
function summarize(blocks: Cells[]) {
  const figures = blocks.flatMap(figuresOf);
  const add = (name: 'count' | 'numbers' | 'sum'): number =>
    sumOf(figures.map((figure) => figure[name]));
  return { count: add('count'), numbers: add('numbers'), sum: add('sum') };
}

function Figures({ view }: { view: View }): ReactElement | null {
  const { rows, columns, columnIds, firstColumn, idField, isWindowed, labels, locale } = view;
  const selected = useStore(useController().sheet, ({ selection }) =>
    selection.ranges.length === 0 || isSingleCell(selection) ? undefined : selection.ranges,
  );
  const ranges = useDeferredValue(selected);
  const figures = useMemo(() => {
    const layout = { rows, columns, columnIds, firstColumn, idField, isWindowed };
    if (!ranges || ranges.some((range) => hasUnloadedRows(range, layout))) return undefined;
    return summarize(blocksOf(ranges, layout));
  }, [ranges, rows, columns, columnIds, firstColumn, idField, isWindowed]);
  if (!figures) return null;

  const { count, numbers, sum } = figures;
  const shown: [string, number][] = [[labels.count, count]];
  if (numbers > 0) shown.push([labels.sum, sum], [labels.mean, sum / numbers]);
  return (
    <span className="grid-figures">
      {shown.map(([label, value]) => (
        <span key={label}>
          {label}{' '}
          <b>
            {value.toLocaleString(
              locale,
              Math.abs(value) < 1 ? { maximumSignificantDigits: 4 } : undefined,
            )}
          </b>
        </span>
      ))}
    </span>
  );
}

function describeCount(
  total: number,
  all: number | undefined,
  { table, labels, locale }: View,
): string {
  const count = formatCount(total, locale);
  return all !== undefined && all > total && isFiltered(table.state)
    ? labels.rowCountOf(count, formatCount(all, locale), all)
    : labels.rowCount(count, total);
}

export function StatusBar({ view }: { view: View }): ReactElement {
  const { table, labels, locale, props } = view;
  const { selectedCount } = table;
  const { pager: Pager = Pagination, perPageOptions, icons } = props;
  const grid = useController();
  const { sheet } = grid;
  const loaded = useStore(sheet, ({ saves }) => saves.loaded);
  const shown = useStore(sheet, ({ saves }) => saves.shown);
  const hasSourcePages = props.source !== undefined && !view.isWindowed;
  const removed = useMemo(
    () => (hasSourcePages ? countRemoved(loaded, shown, view.idField) : 0),
    [hasSourcePages, loaded, shown, view.idField],
  );
  // A source's own count knows nothing of the rows that were added or removed here.
  const total =
    hasSourcePages && table.isComplete
      ? table.foundRows.length
      : table.total && table.total - removed;
  const all = useUnfilteredTotal(grid, view, total);
  const saving = useStore(sheet, ({ saves }) =>
    saves.queue.length > 0 ? 'saving' : saves.isSaved && saves.drafts.length === 0 && 'saved',
  );
  const announcement = useStore(sheet, (state) => state.announcement);

  return (
    <div className="grid-status">
      <span role="status">
        {total !== undefined && <span>{describeCount(total, all, view)}</span>}
        {total === undefined && view.isWorking && (
          <span className="grid-counting">{labels.counting}</span>
        )}
        {selectedCount > 0 && (
          <span>{labels.selectedCount(formatCount(selectedCount, locale), selectedCount)}</span>
        )}
        {announcement && <span>{announcement}</span>}
        {saving && <span data-status={saving}>{labels[saving]}</span>}
        {props.status && <span>{props.status}</span>}
      </span>
      {view.isWorking && <progress aria-label={labels.working} value={table.progress} />}
      <ActiveFilters view={view} />
      <Figures view={view} />
      {view.isPaged && (
        <Pager
          {...table.pagination}
          perPageOptions={perPageOptions}
          icons={icons}
          i18n={labels.pagination}
        />
      )}
    </div>
  );
}
