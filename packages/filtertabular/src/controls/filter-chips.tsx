'use client';

import {
  columnName,
  getField,
  hasKey,
  joinClassNames,
  withLabels,
  type Column,
  type ColumnOptions,
  type Fields,
  type Where,
} from '@rowpipe/common';
import type { MouseEvent, ReactElement } from 'react';
import { keepParts, pickWhere, propertiesOf, replaceWhere } from '../conditions/column-where';
import { describeFilter } from './describe-filter';
import { ENGLISH, type FilterLabels } from './labels';

type Search = Readonly<Record<string, string>>;

export interface FilterChipsProps<Row> extends ColumnOptions<NoInfer<Row>> {
  where: Where<Row>;
  /** Text by property, as in a table's state. The search of `all` gets no chip, and is never removed. */
  search?: Search;
  /** Gets both without what the user has removed. */
  onChange(where: Where<Row>, search: Search): void;
  i18n?: Partial<FilterLabels>;
  className?: string;
}

interface Chip {
  key: string;
  name: string;
  text: string;
  remove(): void;
}

const isShared = (part: unknown): boolean => propertiesOf(part).length > 1;

function chipsOf(props: FilterChipsProps<unknown>, labels: FilterLabels): Chip[] {
  const { where, search = {}, columns = [], locale, timeZone, onChange } = props;
  const columnOf = (property: string): Column =>
    columns.find((column) => hasKey(column, property)) ?? { property };
  const nameOf = (property: string): string => columnName(columnOf(property)) ?? property;
  const searched = Object.keys(search).filter((key) => key !== 'all');

  const chips = [...new Set([...propertiesOf(where), ...searched])].map((property): Chip => {
    const words = searched.includes(property) && String(getField(search, property)).trim();
    const options = { column: columnOf(property), locale, timeZone };
    const parts = [
      words && `${labels.contains} ${words}`,
      describeFilter(pickWhere(where, property) as Fields, property, options, labels),
    ];
    const others = Object.entries(search).filter(([key]) => key === 'all' || key !== property);
    return {
      key: `own ${property}`,
      name: nameOf(property),
      text: parts.filter(Boolean).join(` ${labels.and} `),
      remove: () => onChange(replaceWhere(where, property), Object.fromEntries(others)),
    };
  });

  const shared = propertiesOf(keepParts(where, isShared));
  if (shared.length > 0) {
    chips.push({
      key: 'shared',
      name: shared.map(nameOf).join(', '),
      text: labels.custom,
      remove: () => onChange(keepParts(where, (part) => !isShared(part)) as Where, search),
    });
  }
  return chips.filter(({ text }) => text !== '');
}

/** The chip is about to go, and the focus must not go with it. */
function focusNeighbor({ currentTarget }: MouseEvent): void {
  const chip = currentTarget.closest('li')!;
  const neighbors = [chip.nextElementSibling, chip.previousElementSibling];
  neighbors
    .find((one) => one?.matches('.filter-chip'))
    ?.querySelector('button')!
    .focus();
}

/**
 * Shows each column's filter in words, with a button that removes it. With no filters, it draws nothing.
 *
 * @example <FilterChips columns={columns} where={where} onChange={setWhere} />
 */
export function FilterChips<Row>(props: FilterChipsProps<Row>): ReactElement | null;
export function FilterChips(props: FilterChipsProps<unknown>): ReactElement | null {
  const labels = withLabels(ENGLISH, props.i18n);
  const chips = chipsOf(props, labels);
  if (chips.length === 0) return null;
  const all = props.search?.all;

  return (
    <ul
      className={joinClassNames('filter-chips', props.className)}
      aria-label={labels.activeFilters}
    >
      {chips.map(({ key, name, text, remove }) => (
        <li key={key} className="filter-chip">
          <span title={`${name}: ${text}`}>
            <b>{name}:</b> <bdi>{text}</bdi>
          </span>
          <button
            type="button"
            className="filter-remove"
            aria-label={labels.removeFilter(`${name}: ${text}`)}
            onClick={(event) => {
              focusNeighbor(event);
              remove();
            }}
          />
        </li>
      ))}
      {chips.length > 1 && (
        <li>
          <button type="button" onClick={() => props.onChange({}, all ? { all } : {})}>
            {labels.clearAll}
          </button>
        </li>
      )}
    </ul>
  );
}
