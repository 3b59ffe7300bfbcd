import {
  assertFunction,
  columnId,
  columnName,
  landingIndex,
  siblingLists,
  type Column,
} from '@rowpipe/common';
import type { ReactNode } from 'react';
import type { DragLabels } from '../drag/labels';
import { DragHandle } from './drag-handle';

export interface ColumnHandleOptions<Row> {
  /** It has the columns' ids for `orderAfterMove`, and their labels for `moveLabels`. */
  onMove(move: {
    sourceId: string;
    targetId: string;
    place: 'before' | 'after';
    sourceLabel: unknown;
    targetLabel: unknown;
  }): void;
  /** All the columns. One that is nested moves only among its siblings. */
  columns: readonly Column<Row>[];
  /** `-1` takes the handles out of the tab order. @default 0 */
  tabIndex?: number;
  i18n?: Partial<DragLabels>;
}

/**
 * A header formatter that puts a grip for moving the column before its label.
 *
 * @example { header: { formatters: [columnHandle({ columns, onMove })] } }
 */
export function columnHandle<Row>(
  options: ColumnHandleOptions<Row>,
): (label: unknown, extra: { column: Column<Row> }) => ReactNode {
  assertFunction('columnHandle', 'onMove', options?.onMove);
  const { onMove, tabIndex, i18n } = options;

  /** Read when it is needed, since the columns may be made after the formatter that they hold. */
  function find(id: unknown): { siblings: readonly Column<Row>[]; index: number } | undefined {
    for (const siblings of siblingLists(options.columns ?? [])) {
      const index = siblings.findIndex((column) => columnId(column) === id);
      if (index >= 0) return { siblings, index };
    }
    return undefined;
  }

  function report(sourceId: string, targetId: string, place: 'before' | 'after'): void {
    const { siblings, index: from } = find(sourceId)!;
    const to = find(targetId)!.index;
    // `moveLabels` puts the source at the index of its target.
    const [sourceLabel, targetLabel] = [from, landingIndex(from, to, place)].map(
      (index) => siblings[index]!.header?.label,
    );
    onMove({ sourceId, targetId, place, sourceLabel, targetLabel });
  }

  return function drawHandle(label, { column }) {
    const id = columnId(column);
    const found = id === undefined ? undefined : find(id);
    const pinned = found?.siblings[found.index]!.pinned || false;
    const peers = found?.siblings.filter(
      (one) => one.visible !== false && (one.pinned || false) === pinned,
    );
    if (!found || peers!.length < 2) return label as ReactNode;
    return (
      <>
        <DragHandle
          id={id}
          name={columnName(column) ?? id!}
          axis="x"
          group={`${column.pinned || ''} ${found.siblings.map(columnId).sort()}`}
          onMove={({ targetId, place }) =>
            report(id!, String(targetId), place === 'before' ? 'before' : 'after')
          }
          tabIndex={tabIndex}
          i18n={i18n}
        />
        {label as ReactNode}
      </>
    );
  };
}
