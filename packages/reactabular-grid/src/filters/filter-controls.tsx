'use client';

import { useState, type ReactElement } from 'react';
import type { PreparedColumn } from '../columns/prepare-columns';
import { useSettings } from '../context';
import { readFilter, writeFilter, type Asked } from './filter-text';

interface ControlProps {
  column: PreparedColumn;
  asked: Asked;
  onChange(asked: Asked): void;
}

const keyOf = ({ search, condition }: Asked): string => JSON.stringify([search, condition]);

export function TextControl({ column, asked, onChange }: ControlProps): ReactElement {
  const { locale, labels } = useSettings();
  const [typed, setTyped] = useState('');
  const own = readFilter(typed, column, locale);
  // What was typed stays as it is, unless something else has set the filter.
  const isOwn = keyOf(own) === keyOf(asked);

  return (
    <input
      className="grid-filter"
      aria-label={labels.filter(column.name)}
      aria-invalid={(isOwn && own.isInvalid) || undefined}
      placeholder={column.filterPlaceholder ?? labels.filterHint}
      title={labels.filterHelp}
      autoComplete="off"
      spellCheck={false}
      value={isOwn ? typed : writeFilter(asked, column, locale)}
      onChange={({ target: { value } }) => {
        setTyped(value);
        onChange(readFilter(value, column, locale));
      }}
    />
  );
}

/** The values that a column's filter offers, if they are few and known. */
export function choicesOf({
  type,
  options,
  freeText,
  format,
}: PreparedColumn): { value: unknown; label: string }[] | undefined {
  if (type === 'boolean')
    return [true, false].map((value, place) => ({ value, label: format!.labels![place]! }));
  if (!Array.isArray(options) || freeText) return undefined;
  return options.map((option) =>
    typeof option === 'object' ? option : { value: option, label: String(option) },
  );
}

export function ChoiceControl({
  column,
  asked: { condition, search },
  onChange,
}: ControlProps): ReactElement {
  const { labels } = useSettings();
  const choices = choicesOf(column)!;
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
