'use client';

import type { CellRange } from 'edittabular';
import { isGroupRow, totals } from 'grouptabular';
import { Pagination } from 'pagetabular';
import { useDeferredValue, useMemo, type ReactElement } from 'react';
import type { PreparedColumn } from '../columns/prepare-columns';
import { useController } from '../context';
import type { View } from '../controller';
import { isSingle, rangeOf } from '../cursor/ranges';
import { formatCount, type Rows } from '../row';
import { useStore } from '../store';

const isNumber = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint';

/** As exact as a column's total. */
function sumOf(numbers: unknown[]): number {
  const columns = [{ id: 'sum', property: (number: unknown) => number, cell: { resolved: false } }];
  return Number(totals<unknown>({ columns, aggregates: { sum: 'sum' } })(numbers).sum);
}

/** How many cells of a range have a value, and the sum and number of those that are numbers. */
function summarise(rows: Rows, columns: PreparedColumn[], { top, bottom, left, right }: CellRange) {
  const selected = rows.slice(Math.max(0, top), bottom + 1).filter((row) => !isGroupRow(row));
  const figures = columns.slice(left, right + 1).flatMap(({ model, type = 'number' }) => {
    if (model?.key === undefined) return [];
    const values = selected.map(model.value).filter((value) => value !== null);
    // A timestamp or an option's code is no quantity.
    const numbers = type === 'number' ? values.filter(isNumber) : [];
    return { count: values.length, numbers: numbers.length, sum: sumOf(numbers) };
  });
  const add = (name: 'count' | 'numbers' | 'sum'): number =>
    sumOf(figures.map((figure) => figure[name]));
  return { count: add('count'), numbers: add('numbers'), sum: add('sum') };
}

function Figures({
  view: { table, columns, labels, locale },
}: {
  view: View;
}): ReactElement | null {
  const key = useStore(useController().cursor, ({ from, to }) =>
    isSingle(rangeOf(from, to)) ? '' : JSON.stringify(rangeOf(from, to)),
  );
  const range = useDeferredValue(key);
  const figures = useMemo(
    () => range && summarise(table.view, columns, JSON.parse(range)),
    [range, table.view, columns],
  );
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

export function StatusBar({ view }: { view: View }): ReactElement {
  const { table, labels, locale, props } = view;
  const { selectedCount } = table;
  // A source's own count knows nothing of the rows that were added here.
  const total = props.source && table.isComplete ? table.foundRows.length : table.total;
  const saving = useStore(useController().edits, (state) =>
    state.saving.pending.length > 0 ? 'saving' : state.isSaved && 'saved',
  );

  return (
    <div className="grid-status">
      <span role="status">
        {total !== undefined && <span>{labels.rowCount(formatCount(total, locale), total)}</span>}
        {total === undefined && view.isWorking && (
          <span className="grid-counting">{labels.counting}</span>
        )}
        {selectedCount > 0 && (
          <span>{labels.selectedCount(formatCount(selectedCount, locale), selectedCount)}</span>
        )}
        {saving && <span data-status={saving}>{labels[saving]}</span>}
        {props.status && <span>{props.status}</span>}
      </span>
      {view.isWorking && <progress aria-label={labels.working} value={table.progress} />}
      <Figures view={view} />
      {view.isPaged && <Pagination {...table.pagination} i18n={labels.pagination} />}
    </div>
  );
}
