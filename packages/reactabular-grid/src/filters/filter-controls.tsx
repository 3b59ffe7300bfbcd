'use client';

import { formatFilter, parseFilter, type ColumnFilter } from 'filtertabular';
import { useState, type ReactElement } from 'react';
import type { PreparedColumn } from '../columns/prepare-columns';
import { useSettings } from '../context';

interface ControlProps {
  column: PreparedColumn;
  filter: ColumnFilter;
  onChange(filter: ColumnFilter): void;
}

const keyOf = ({ search, condition }: ColumnFilter): string => JSON.stringify([search, condition]);

export function TextControl({ column, filter, onChange }: ControlProps): ReactElement {
  const { locale, timeZone, labels } = useSettings();
  const options = { column, locale, timeZone };
  const [typed, setTyped] = useState('');
  const own = parseFilter(typed, options);
  // What was typed stays as it is, unless something else has set the filter.
  const isOwn = keyOf(own) === keyOf(filter);

  return (
    <input
      className="grid-filter"
      aria-label={labels.filter(column.name)}
      aria-invalid={(isOwn && own.isInvalid) || undefined}
      placeholder={column.filterPlaceholder ?? labels.filterHint}
      title={labels.filterHelp}
      autoComplete="off"
      spellCheck={false}
      value={isOwn ? typed : formatFilter(filter, options)}
      onChange={({ target: { value } }) => {
        setTyped(value);
        onChange(parseFilter(value, options));
      }}
    />
  );
}

export function ChoiceControl({
  column,
  filter: { condition, search },
  onChange,
}: ControlProps): ReactElement {
  const { labels } = useSettings();
  const choices = column.model!.choices!;
  const chosen = choices.findIndex(({ value }) => value === condition?.$eq);
  const isOther = chosen < 0 && (condition ?? search) !== undefined;

  return (
    <select
      aria-label={labels.filter(column.name)}
      data-idle={(chosen < 0 && !isOther) || undefined}
      value={isOther ? 'other' : chosen}
      onChange={({ target: { value } }) =>
        onChange(value === '-1' ? {} : { condition: { $eq: choices[Number(value)]!.value } })
      }
    >
      <option value={-1}>{labels.any}</option>
      {isOther && <option value="other" disabled label="…" />}
      {choices.map(({ label }, place) => (
        <option key={place} value={place}>
          {label}
        </option>
      ))}
    </select>
  );
}
