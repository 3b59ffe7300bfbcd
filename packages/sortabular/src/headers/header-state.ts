import { getField, optionError } from '@rowpipe/common';
import { sortOf, type ColumnId } from '../state/sorting-columns';
import { byIndex } from '../strategies';
import type { ColumnSort, SortingColumns, Strategy } from '../types';

export interface HeaderStateOptions {
  /** Gives the current sort state. */
  getSortingColumns?: () => SortingColumns | null | undefined;
  /** @default strategies.byIndex */
  strategy?: Pick<Strategy, 'fieldName'>;
}

/** What a table tells a header's transforms and formatters. */
export interface HeaderExtra {
  columnIndex?: number;
  property?: string | number;
  column?: object;
}

export function assertStrategy(caller: string, { strategy = byIndex }: HeaderStateOptions): void {
  if (typeof strategy?.fieldName !== 'string') {
    throw optionError(caller, 'strategy', 'strategies.byIndex or strategies.byProperty', strategy);
  }
}

/** A header's key in the sort state. */
export function keyOf({ strategy = byIndex }: HeaderStateOptions, extra: HeaderExtra): ColumnId {
  return getField(extra, strategy.fieldName) as ColumnId;
}

/** How a header's column is sorted now, if it is. */
export function currentSort(
  options: HeaderStateOptions,
  extra: HeaderExtra,
): ColumnSort | undefined {
  return sortOf(options.getSortingColumns?.(), keyOf(options, extra));
}

export type AriaSort = 'ascending' | 'descending' | 'other' | 'none';

export function toAriaSort(direction: string | undefined): AriaSort {
  if (!direction || direction === 'none') return 'none';
  return direction === 'asc' ? 'ascending' : direction === 'desc' ? 'descending' : 'other';
}
