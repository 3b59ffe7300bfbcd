import { isGroupRow } from '@rowpipe/common';
import type { DragLabels } from 'reactabular-dnd';
import type { TableSnapshot } from 'storetabular';

/** The text that the wired columns add. */
export interface TableLabels<Row = unknown> extends Partial<DragLabels> {
  /** @default 'Select all', or 'Select' */
  selectAll?: string;
  /** @default `Select row ${id}` */
  selectRow?(row: Row): string;
  /** @default `Select group ${value}` */
  selectGroup?(value: string): string;
  /** @default (text) => `Children of ${text}` */
  toggle?(cellText: string): string;
  /** @default (name) => `Resize ${name}` */
  resize?(columnName: string): string;
  /** The name of the group of blanks. @default '(Blank)' */
  blank?: string;
  /** In a row that a source has not returned yet. @default 'Loading…' */
  loading?: string;
  /** @default (cause) => `The rows could not be loaded. ${cause}` */
  loadFailed?(cause: string): string;
  /** @default 'Try again' */
  retry?: string;
  /** Ends a long group of a table that draws every row. @default 'Show more' */
  showMore?: string;
  /** Follows a total that left out values which are not numbers. @default (count) => `(${count} left out)` */
  skipped?(count: string, number: number): string;
}

export const blankLabel = <Row>(labels: TableLabels<Row> | undefined): string =>
  labels?.blank ?? '(Blank)';

/** The labels for a row. Those of a group name it as it is shown, and not by its stored value. */
export function labelsFor<Row>(
  row: Row,
  labels: TableLabels<Row> | undefined,
  snapshot: TableSnapshot<Row>,
): TableLabels<Row> | undefined {
  if (!isGroupRow(row)) return labels;
  const text = row._group.value === null ? blankLabel(labels) : snapshot.groupText(row);
  return {
    toggle: () => labels?.toggle?.(text) ?? `Children of ${text}`,
    selectGroup: () => labels?.selectGroup?.(text) ?? `Select group ${text}`,
  };
}
