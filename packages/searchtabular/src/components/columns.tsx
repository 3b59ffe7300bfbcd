'use client';

import { columnKey, columnName, type Column } from '@rowpipe/common';
import type { ReactElement } from 'react';
import type { Query } from '../types';
import { inputText } from './input-text';

export interface ColumnsProps<Row> {
  columns: readonly Column<Row>[];
  query?: Query | null;
  /** Gets the whole query, with the changed column's text. */
  onChange(query: Record<string, string>): void;
  /** @default { filter: 'column-filter', filterInput: 'column-filter-input' } */
  classNames?: { filter?: string; filterInput?: string };
  i18n?: {
    /** An input's accessible name. @default (name) => `Search ${name}` */
    searchColumn?: (columnName: string) => string;
  };
}

const DEFAULT_CLASS_NAMES = { filter: 'column-filter', filterInput: 'column-filter-input' };

/**
 * A header row with a search input for each column.
 *
 * @example <Table.Header><Columns columns={columns} query={query} onChange={setQuery} /></Table.Header>
 */
export function Columns<Row>({
  columns,
  query,
  onChange,
  classNames = DEFAULT_CLASS_NAMES,
  i18n,
}: ColumnsProps<Row>): ReactElement {
  const { searchColumn = (name: string) => `Search ${name}` } = i18n ?? {};

  return (
    <tr>
      {columns.map((column, index) => {
        const key = columnKey(column)?.toString();
        const hasInput = key !== undefined && column.filterable !== false;
        return (
          // An empty cell heads nothing, and a screen reader should not announce it as a header.
          <th key={index} className={classNames.filter} role={hasInput ? undefined : 'cell'}>
            {hasInput && (
              <input
                className={classNames.filterInput}
                name={key}
                placeholder={column.filterPlaceholder ?? ''}
                aria-label={searchColumn(columnName(column) ?? String(index + 1))}
                value={inputText(query, key)}
                onChange={(event) =>
                  onChange({ ...(query as Record<string, string>), [key]: event.target.value })
                }
              />
            )}
          </th>
        );
      })}
    </tr>
  );
}
