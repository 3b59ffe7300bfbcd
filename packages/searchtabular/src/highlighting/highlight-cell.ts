import { getField } from '@rowpipe/common';
import type { ReactNode } from 'react';
import type { Highlights } from '../matches';
import { highlightValue } from './highlight-value';

/**
 * A cell formatter that marks the matches which `highlighter` put on the row.
 *
 * @example { property: 'name', cell: { formatters: [highlightCell] } }
 */
export function highlightCell(
  value: unknown,
  { rowData, property }: { rowData?: unknown; property?: string | number } = {},
): ReactNode {
  const highlights = getField(getField(rowData, '_highlights'), String(property));
  return highlightValue(value, highlights as Highlights | undefined);
}
