'use client';

import { assertArray, withLabels, type Column, type Fields } from '@rowpipe/common';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { pickWhere } from '../../conditions/column-where';
import { choiceFormatter } from '../choices';
import { classNameOf, emitOwn, type ColumnControlProps } from '../control-props';
import { ENGLISH } from '../labels';
import { ItemList } from './item-list';
import { Item, searchItems, type ChecklistOption } from './items';
import { ALL, isTicked, NONE, ticksOf, whereOfTicks, withTicked, type Ticks } from './ticks';

export interface ChecklistFilterProps<Row> extends ColumnControlProps<Row> {
  /** The values to offer, in order. The result of `facets`, or of a table's `getFacets`, fits. */
  options: readonly ChecklistOption[];
  /** The column has more values than these. @default false */
  isPartial?: boolean;
  /** Other `options` are on their way. @default false */
  isLoading?: boolean;
  /** Gets the text of the search, for loading the values that match it. */
  onSearch?(text: string): void;
  /** The most values that the condition may list. @default 5000 */
  maxValues?: number;
}

/** A browser cannot scroll a much longer list. */
const MAX_LINES = 250_000;

/**
 * A searchable list of a column's values, all ticked at first, as spreadsheets have it.
 *
 * @example <ChecklistFilter property="kind" label="Kind" options={facets({ property: 'kind', blanks: true })(rows)} where={where} onChange={setWhere} />
 */
export function ChecklistFilter<Row>(props: ChecklistFilterProps<Row>): ReactElement {
  const { options, column, locale, timeZone, isLoading, maxValues = 5000 } = props;
  assertArray('ChecklistFilter', 'options', options);
  const labels = withLabels(ENGLISH, props.i18n);
  const property = String(props.property);
  const ticks = ticksOf(pickWhere(props.where, property) as Fields, property) ?? ALL;
  const [search, setSearch] = useState('');
  const [isRefused, setRefused] = useState(false);
  // A listed value that is not offered has to show, or it could not be changed.
  const [everListed, setEverListed] = useState(ticks.listed);
  if ([...ticks.listed.keys()].some((key) => !everListed.has(key)))
    setEverListed(new Map([...everListed, ...ticks.listed]));

  const show = useMemo(() => {
    const format = choiceFormatter({ column: (column ?? {}) as Column, locale, timeZone });
    return (value: unknown) => (value === null ? labels.blanks : format(value));
  }, [column, locale, timeZone, labels.blanks]);
  const offered = useMemo(() => options.map((option) => new Item(option, show)), [options, show]);
  const items = useMemo(() => {
    const missing = new Map(everListed);
    if (missing.size > 0) for (const { key } of offered) missing.delete(key);
    return offered.concat(Array.from(missing.values(), (value) => new Item({ value }, show)));
  }, [offered, everListed, show]);
  const found = useMemo(() => searchItems(items, search), [items, search]);
  const lines = useMemo(() => found.slice(0, MAX_LINES), [found]);

  const isSearched = search.trim() !== '';
  const isPartial = Boolean(props.isPartial) || found.length > MAX_LINES;
  const tickedCount = found.filter(({ key }) => isTicked(ticks, key)).length;
  const areAllTicked = tickedCount > 0 && tickedCount === found.length;

  function change(next: Ticks): void {
    setRefused(next.listed.size > maxValues);
    if (next.listed.size <= maxValues) emitOwn(props, whereOfTicks(next, property));
  }

  function toggleAll(): void {
    if (isSearched) change(withTicked(ticks, found, !areAllTicked));
    else change(areAllTicked ? NONE : ALL);
  }

  // With values on a server, the user may ask before the matches have come.
  const isKeepWanted = useRef(false);
  function keepFound(): void {
    isKeepWanted.current = Boolean(isLoading);
    if (isSearched && found.length > 0 && !isLoading) change(withTicked(NONE, found, true));
  }
  useEffect(() => {
    if (isKeepWanted.current) keepFound();
  });

  function onSearchKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    keepFound();
  }

  function note(): string {
    if (isRefused) return labels.tooManyValues(maxValues.toLocaleString(locale));
    if (isLoading) return '';
    if (found.length === 0) return labels.noValues;
    return isPartial ? labels.partialList(lines.length.toLocaleString(locale)) : '';
  }

  return (
    <fieldset className={classNameOf('checklist', props.className)} aria-busy={isLoading}>
      <legend className="filter-label">{props.label}</legend>
      <input
        type="search"
        aria-label={labels.searchValues}
        placeholder={labels.searchValues}
        autoComplete="off"
        value={search}
        onKeyDown={onSearchKey}
        onChange={({ target }) => {
          setSearch(target.value);
          setRefused(false);
          isKeepWanted.current = false;
          props.onSearch?.(target.value);
        }}
      />
      <div className="filter-all">
        <label>
          <input
            ref={(box) => {
              if (box) box.indeterminate = tickedCount > 0 && !areAllTicked;
            }}
            type="checkbox"
            checked={areAllTicked}
            disabled={found.length === 0}
            onChange={toggleAll}
          />
          {labels.selectAll}
        </label>
        {isSearched && (
          <button
            type="button"
            aria-disabled={(found.length === 0 && !isLoading) || undefined}
            onClick={keepFound}
          >
            {labels.onlyThese}
          </button>
        )}
      </div>
      <ItemList
        key={search}
        items={lines}
        locale={locale}
        isTicked={({ key }) => isTicked(ticks, key)}
        onToggle={(item) => change(withTicked(ticks, [item], !isTicked(ticks, item.key)))}
      />
      <div className="filter-note" role="status">
        {note()}
      </div>
    </fieldset>
  );
}
