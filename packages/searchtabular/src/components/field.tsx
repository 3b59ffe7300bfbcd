'use client';

import { columnKey, getField, type Column, type Props } from '@rowpipe/common';
import type { ElementType, HTMLAttributes, ReactElement, ReactNode } from 'react';
import { ALL } from '../matching/terms';
import type { Query } from '../types';
import { inputText } from './input-text';

export interface FieldOption {
  key: string;
  value: string;
  name: ReactNode;
}

export interface FieldProps<Row> extends Omit<HTMLAttributes<HTMLDivElement>, 'onChange'> {
  columns?: readonly Column<Row>[];
  /** The property of the chosen column. @default 'all' */
  column?: string;
  query?: Query | null;
  /** Gets a query with the chosen column as its one key. */
  onChange?(query: Record<string, string>): void;
  onColumnChange?(column: string): void;
  /** Accepted and not used. */
  rows?: readonly unknown[];
  i18n?: {
    /** The choice of every column. @default 'All' */
    all?: string;
    /** The input's accessible name. @default 'Search' */
    search?: string;
    /** The accessible name of the list of columns. @default 'Column to search' */
    column?: string;
  };
  components?: {
    /** Replaces the input. It gets `value` and `onChange`. */
    filter?: ElementType | null;
    /** Replaces the list of columns. It gets `value`, `onChange` and `options`. */
    select?: ElementType | null;
    props?: { filter?: Props; select?: Props };
  };
}

interface ChangeEventLike {
  target: { value: string };
}

function listOptions<Row>(columns: readonly Column<Row>[], all: string): FieldOption[] {
  const options = columns.flatMap((column) => {
    const value = columnKey(column)?.toString();
    const name = column.header?.label as ReactNode;
    return value === undefined || !name ? [] : { key: `${value}-option`, value, name };
  });
  return columns.length > 1 ? [{ key: 'all-option', value: ALL, name: all }, ...options] : options;
}

function ColumnSelect({ options, ...props }: { options: FieldOption[] }): ReactElement {
  return (
    <select {...props}>
      {options.map(({ key, value, name }, index) => (
        <option key={`${key}-${index}`} value={value}>
          {name}
        </option>
      ))}
    </select>
  );
}

/**
 * One search input, with a choice of the column to search.
 *
 * @example <Field columns={columns} query={query} onChange={setQuery} column={column} onColumnChange={setColumn} />
 */
export function Field<Row>({
  columns = [],
  column = ALL,
  query,
  onChange,
  onColumnChange,
  rows,
  i18n,
  components,
  ...props
}: FieldProps<Row>): ReactElement {
  const Filter = components?.filter ?? 'input';
  const Select = components?.select ?? ColumnSelect;

  function chooseColumn({ target: { value } }: ChangeEventLike): void {
    onChange?.({ [value]: getField(query, value) as string });
    onColumnChange?.(value);
  }

  return (
    <div {...props}>
      {columns.length > 0 && (
        <>
          <Select
            aria-label={i18n?.column ?? 'Column to search'}
            options={listOptions(columns, i18n?.all ?? 'All')}
            value={column}
            onChange={chooseColumn}
            {...components?.props?.select}
          />
          <Filter
            aria-label={i18n?.search ?? 'Search'}
            value={inputText(query, column)}
            onChange={(event: ChangeEventLike) => onChange?.({ [column]: event.target.value })}
            {...components?.props?.filter}
          />
        </>
      )}
    </div>
  );
}
