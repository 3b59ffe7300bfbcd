'use client';

import { useState, type ReactElement } from 'react';
import type { PreparedColumn } from '../columns/prepare-columns';
import { useSettings } from '../context';
import { readFilter, type Asked } from './filter-text';
import { writeFilter } from './write-filter';

interface ControlProps {
  column: PreparedColumn;
  asked: Asked;
  onChange(asked: Asked): void;
}

const keyOf = ({ search, condition }: Asked): string => JSON.stringify([search, condition]);

export function TextControl({ column, asked, onChange }: ControlProps): ReactElement {
  const { locale, timeZone, labels } = useSettings();
  const options = { column, locale, timeZone };
  const [typed, setTyped] = useState('');
  const own = readFilter(typed, options);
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
      value={isOwn ? typed : writeFilter(asked, options)}
      onChange={({ target: { value } }) => {
        setTyped(value);
        onChange(readFilter(value, options));
      }}
    />
  );
}

export function ChoiceControl({
  column,
  asked: { condition, search },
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
