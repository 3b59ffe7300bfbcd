'use client';

import { ConditionFilter } from 'filtertabular';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { usePopup } from 'react-edit';
import type { Where } from 'reactabular-hooks';
import type { PreparedColumn } from '../columns/prepare-columns';
import { useController } from '../context';
import type { ColumnPopupProps, View } from '../controller';
import { useHeaderAnchor } from '../menus/use-header-anchor';
import type { Row } from '../row';
import { canCount, HistogramFilter, ValuesFilter } from './counted-filters';
import { controlColumn, filterOf, hasFilter, setFilter, withSearch } from './filter-state';

type Kind = 'filterRange' | 'filterValues' | 'filterConditions';

const TAB_STOPS = ':is(a[href], button, input, select, textarea):not(:disabled, [tabindex="-1"])';

/** The filters that suit a column, the most useful first. */
function kindsOf(column: PreparedColumn, view: View): Kind[] {
  const { type, model } = column;
  if (type === 'date' || type === 'datetime') return ['filterRange', 'filterConditions'];
  if (type === 'boolean') return ['filterValues'];
  const values: Kind[] = canCount(view) || model!.choices ? ['filterValues'] : [];
  return type === 'number'
    ? ['filterRange', ...values, 'filterConditions']
    : [...values, 'filterConditions'];
}

/** The kind that can show the filter that the column has. */
function firstKind(kinds: Kind[], { table }: View, property: string): Kind {
  const operators = Object.keys(filterOf(table.state, property).condition ?? {});
  if (operators.length === 0) return kinds[0]!;
  const uses = (...names: string[]): boolean => operators.every((name) => names.includes(name));
  const isRange = uses('$gte', '$lte', '$lt', '$gt');
  const wanted = isRange ? 'filterRange' : uses('$in', '$nin', '$eq') && 'filterValues';
  return wanted && kinds.includes(wanted) ? wanted : kinds.at(-1)!;
}

/** Tab goes round within the popup. */
function keepTab(event: KeyboardEvent): void {
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>(TAB_STOPS)];
  if (event.shiftKey) stops.reverse();
  if (event.target !== stops.at(-1)) return;
  event.preventDefault();
  stops[0]!.focus();
}

export function FilterPopup({ view, column: given }: ColumnPopupProps): ReactElement {
  const grid = useController();
  const { table, labels, locale, timeZone } = view;
  // The table wires its columns anew at each change, and a long list must not be made again for that.
  const [column] = useState(() => controlColumn(given));
  const property = column.model!.key!;
  const kinds = column.filter ? [] : kindsOf(column, view);
  const [kind, setKind] = useState(() =>
    column.filter ? undefined : firstKind(kinds, view, property),
  );

  const element = useRef<HTMLDivElement>(null);
  usePopup(element, useHeaderAnchor(column.id));
  useEffect(() => {
    const popup = element.current!;
    grid.focus.giveTo(
      popup.querySelector<HTMLElement>(`.grid-filter-control ${TAB_STOPS}`) ?? popup,
    );
    function onPress(event: Event): void {
      const isOwn = event
        .composedPath()
        .some(
          (node) =>
            node === popup || (node as Element).matches?.('.grid-menu-button[aria-expanded=true]'),
        );
      if (!isOwn) grid.panels.set({ columnPopup: undefined });
    }
    popup.ownerDocument.addEventListener('pointerdown', onPress, true);
    return () => popup.ownerDocument.removeEventListener('pointerdown', onPress, true);
  }, [grid]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Tab') return keepTab(event);
    const isDone =
      event.key === 'Enter' &&
      !event.defaultPrevented &&
      (event.target as Element).matches('input');
    if (event.key !== 'Escape' && !isDone) return;
    // Neither key is for a dialog or a form around the grid.
    event.preventDefault();
    event.stopPropagation();
    grid.closePopups();
  }

  const label = labels.filter(column.name);
  const shared = { property, label, where: table.state.where };
  const control = {
    ...shared,
    column,
    locale,
    timeZone,
    i18n: labels.filters,
    // A column has one filter, so this takes the place of text in the row of filters.
    onChange: (where: Where) =>
      table.update(({ search }) => ({ where, search: withSearch(search, property) })),
  };

  return (
    <div
      ref={element}
      className="grid-popup"
      role="dialog"
      tabIndex={-1}
      aria-label={label}
      onKeyDown={onKeyDown}
    >
      {kinds.length > 1 && (
        <div className="grid-kinds">
          {kinds.map((one) => (
            <button
              key={one}
              type="button"
              aria-pressed={one === kind}
              onClick={() => setKind(one)}
            >
              {labels[one]}
            </button>
          ))}
        </div>
      )}
      <div className="grid-filter-control">
        {column.filter && <column.filter {...shared} onChange={table.setWhere} />}
        {kind === 'filterRange' && <HistogramFilter {...control} view={view} />}
        {kind === 'filterValues' && <ValuesFilter {...control} view={view} />}
        {kind === 'filterConditions' && <ConditionFilter<Row> {...control} />}
      </div>
      <div className="grid-actions">
        <button
          type="button"
          aria-disabled={!hasFilter(table.state, column) || undefined}
          onClick={() => setFilter(table, column, {})}
        >
          {labels.clearFilter}
        </button>
        <button type="button" onClick={() => grid.closePopups()}>
          {labels.close}
        </button>
      </div>
    </div>
  );
}
