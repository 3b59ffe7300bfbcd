import { getField } from '../cells/fields';

export interface GroupInfo {
  /** What the rows are grouped by. A bare function has no name. */
  property: string | undefined;
  /** The value that they share, or `null` for the group of blanks. */
  value: unknown;
  /** How many data rows are in the group, at any depth. */
  count: number;
  /** 0 for the outermost groups. */
  depth: number;
}

/** A row that `group` made. Its aggregates are under their properties. */
export interface GroupRow {
  id: string;
  parent?: string;
  showingChildren: boolean;
  _group: GroupInfo;
}

/**
 * Tells the rows that `group` made from the data rows among them.
 *
 * @example rows.filter(isGroupRow)
 */
export function isGroupRow(row: unknown): row is GroupRow {
  return typeof getField(getField(row, '_group'), 'depth') === 'number';
}
