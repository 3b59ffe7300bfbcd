'use client';

// The filters that count a column's values among the rows that match the other filters.
import {
  ChecklistFilter,
  RangeFilter,
  type ChecklistOption,
  type ColumnControlProps,
} from 'filtertabular';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import type { PreparedColumn } from '../columns/prepare-columns';
import type { View } from '../controller';
import { messageOf, type Row } from '../row';
import { useCounted, type Counted } from './use-counted';

export interface CountedFilterProps extends ColumnControlProps<Row> {
  view: View;
  column: PreparedColumn;
}

/** How many values a source is asked for. A search asks it for others. */
const SOURCE_VALUES = 499;
/** How many values a filter may list for a source. `httpHandler` accepts 200 parts in all. */
const SOURCE_LISTED = 150;
/** A longer list starts with the most common values, and is not put in order. */
const MAX_SORTED = 5000;
const SEARCH_DELAY = 250;

/** With one page of the owner's rows, counts would mislead. */
export const canCount = ({ props, table }: View): boolean =>
  Boolean(props.source) || table.isComplete;

function Progress({ counted, view }: { counted: Counted<unknown>; view: View }): ReactElement {
  const { labels } = view;
  return (
    <div className="filter-note" role="status">
      {counted.isLoading && labels.loading}
      {!counted.isLoading &&
        counted.error !== undefined &&
        labels.valuesFailed(messageOf(counted.error))}
    </div>
  );
}

/** A condition has to be JSON, to be stored or sent. */
function withoutBigint(option: ChecklistOption): ChecklistOption {
  const { value } = option;
  if (typeof value !== 'bigint') return option;
  return Number.isSafeInteger(Number(value)) ? { ...option, value: Number(value) } : option;
}

/** Numbers are in their own order, and other values in that of their texts. Blanks come last. */
function inOrder(
  options: ChecklistOption[],
  column: PreparedColumn,
  locale: string | undefined,
): ChecklistOption[] {
  if (options.length > MAX_SORTED) return options;
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const keyed = options.map((option) => ({ option, text: column.model!.format(option.value) }));
  const rankOf = (value: unknown): number =>
    value === null ? 2 : Number(!column.isNumeric || typeof value !== 'number');
  keyed.sort((a, b) => {
    const rank = rankOf(a.option.value);
    const byValue =
      rank === 0 ? Number(a.option.value) - Number(b.option.value) : compare(a.text, b.text);
    return rank - rankOf(b.option.value) || byValue;
  });
  return keyed.map(({ option }) => option);
}

export function ValuesFilter({ view, ...props }: CountedFilterProps): ReactElement {
  const { column, property, locale } = props;
  const { getFacets } = view.table;
  const isRemote = view.props.source !== undefined;
  const [search, setSearch] = useState('');
  const count = useCallback(
    (options: object) =>
      getFacets(String(property), {
        ...options,
        blanks: true,
        search,
        limit: isRemote ? SOURCE_VALUES : undefined,
      }),
    [getFacets, property, search, isRemote],
  );
  const counted = useCounted(canCount(view) ? count : undefined, search ? SEARCH_DELAY : 0);
  const { result } = counted;
  const choices = counted.isLoading ? undefined : column.model!.choices;
  const options = useMemo(
    () => (result ? inOrder(result.map(withoutBigint), column, locale) : (choices ?? [])),
    [result, choices, column, locale],
  );
  const isPartial = isRemote && options.length >= SOURCE_VALUES;
  // A list that has all the values is searched where it is.
  const isWhole = search === '' && !counted.isLoading && !isPartial;

  return (
    <>
      <ChecklistFilter
        {...props}
        options={options}
        isPartial={isPartial}
        isLoading={counted.isLoading}
        maxValues={isRemote ? SOURCE_LISTED : undefined}
        onSearch={isRemote && !isWhole ? (text) => setSearch(text.trim()) : undefined}
      />
      <Progress counted={counted} view={view} />
    </>
  );
}

export function HistogramFilter({ view, ...props }: CountedFilterProps): ReactElement {
  const { property } = props;
  const { getHistogram } = view.table;
  const count = useCallback(
    (options: object) => getHistogram(String(property), options),
    [getHistogram, property],
  );
  const counted = useCounted(canCount(view) ? count : undefined);
  return (
    <>
      <RangeFilter {...props} bins={counted.result} />
      <Progress counted={counted} view={view} />
    </>
  );
}
