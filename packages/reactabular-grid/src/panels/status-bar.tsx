'use client';

import type { CellRange } from 'edittabular';
import { isGroupRow } from 'grouptabular';
import { Pagination } from 'pagetabular';
import { useDeferredValue, useMemo, type ReactElement } from 'react';
import type { PreparedColumn } from '../columns/prepare-columns';
import { useController } from '../context';
import type { View } from '../controller';
import { isSingle, rangeOf } from '../cursor/ranges';
import { formatCount, type Row } from '../row';
import { useStore } from '../store';

/** How many cells of a range have a value, and the sum and number of those that are numbers. */
function summarise(
  rows: readonly Row[],
  columns: PreparedColumn[],
  { top, bottom, left, right }: CellRange,
) {
  const keys = columns
    .slice(left, right + 1)
    .flatMap(({ property }) => (property === undefined ? [] : String(property)));
  let count = 0;
  let numbers = 0;
  let sum = 0;
  for (let place = Math.max(0, top); place <= bottom && place < rows.length; place++) {
    const row = rows[place]!;
    for (const key of isGroupRow(row) ? [] : keys) {
      const value = row[key];
      if (value == null || value === '' || Number.isNaN(value)) continue;
      count++;
      if (typeof value !== 'number') continue;
      numbers++;
      sum += value;
    }
  }
  return { count, numbers, sum };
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
    () => range && summarise(table.rows, columns, JSON.parse(range)),
    [range, table.rows, columns],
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
  const total = table.isComplete ? table.foundRows.length : table.total;
  const saving = useStore(useController().edits, (state) =>
    state.saving.pending.length > 0 ? 'saving' : state.isSaved && 'saved',
  );

  return (
    <div className="grid-status">
      <span role="status">
        {total !== undefined && <span>{labels.rowCount(formatCount(total, locale), total)}</span>}
        {selectedCount > 0 && (
          <span>{labels.selectedCount(formatCount(selectedCount, locale), selectedCount)}</span>
        )}
        {saving && <span data-status={saving}>{labels[saving]}</span>}
        {props.status && <span>{props.status}</span>}
      </span>
      <Figures view={view} />
      {view.isPaged && <Pagination {...table.pagination} i18n={labels.pagination} />}
    </div>
  );
}
