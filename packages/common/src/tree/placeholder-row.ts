import { getField } from '../cells/fields';

export interface PlaceholderInfo {
  /** `'more'` ends a list whose other rows are loaded when the user asks for them. */
  status: 'loading' | 'failed' | 'more';
  error?: Error;
  /** The group or the tree row that it is in. Pass this to `loadChildren`. */
  parentId?: string | number;
  /** 0 at the top level. */
  level: number;
}

/** Stands in for a row that a source has not returned yet. It has an id of its own, and no cells. */
export interface PlaceholderRow {
  _placeholder: PlaceholderInfo;
}

/**
 * Tells the placeholders from the rows that are loaded.
 *
 * @example snapshot.slice(0, 40).filter((row) => !isPlaceholderRow(row))
 */
export function isPlaceholderRow(row: unknown): row is PlaceholderRow {
  return typeof getField(getField(row, '_placeholder'), 'level') === 'number';
}
