import {
  assertArray,
  assertFunction,
  linkRows,
  toText,
  treeFields,
  type TreeOptions,
} from '@rowpipe/common';
import type { ReactElement, ReactNode } from 'react';
import type { DragLabels } from '../drag/labels';
import type { Move } from '../drag/types';
import type { RowMove } from '../moves/move-rows';
import { branchOf } from '../moves/move-tree-rows';
import { DragHandle } from './drag-handle';

export interface RowHandleOptions<Row> extends TreeOptions {
  /** Hand the move to `moveRows`, or to `moveTreeRows`. */
  onMove(move: Required<RowMove>): void;
  /** Refuses a place while the row is dragged over it. */
  canMove?(move: Required<RowMove>): boolean;
  /** A row can be dropped inside another, but not in its own branch. It needs `rows`. @default false */
  tree?: boolean;
  /** All the rows of the tree, the hidden ones too. */
  rows?: readonly Row[];
  /** What screen readers call a row. @default the text of the cell, or else the row's id */
  nameOf?(row: Row): string;
  /** `-1` takes the handles out of the tab order. @default 0 */
  tabIndex?: number;
  i18n?: Partial<DragLabels>;
}

const toRowMove = ({ sourceId, targetId, place }: Move): Required<RowMove> => ({
  sourceRowId: sourceId,
  targetRowId: targetId,
  place,
});

/**
 * A cell formatter that puts a grip for moving the row before the cell's content.
 *
 * @example { cell: { formatters: [rowHandle({ onMove: (move) => setRows(moveRows(move)(rows) ?? rows) })] } }
 */
export function rowHandle<Row>(
  options: RowHandleOptions<Row>,
): (value: unknown, extra: { rowData: Row }) => ReactElement {
  assertFunction('rowHandle', 'onMove', options?.onMove);
  const { onMove, canMove, tree, nameOf, tabIndex, i18n } = options;
  if (tree) assertArray('rowHandle', 'rows', options.rows);
  const rows = tree ? options.rows! : [];
  const fields = treeFields('rowHandle', options);

  function allow(id: unknown): (move: Move) => boolean {
    const ids = rows.map(fields.idOf);
    const isInBranch = branchOf(ids.indexOf(id), linkRows(rows, fields));
    const branch = new Set(ids.filter((_, row) => isInBranch[row]));
    return (move) => !branch.has(move.targetId) && canMove?.(toRowMove(move)) !== false;
  }

  return function drawHandle(value, { rowData }) {
    const id = fields.idOf(rowData);
    return (
      <>
        <DragHandle
          id={id}
          name={nameOf?.(rowData) ?? (typeof value === 'string' && value ? value : toText(id))}
          tree={tree ? { parentId: fields.parentOf(rowData) ?? undefined } : undefined}
          allow={() => allow(id)}
          onMove={(move) => onMove(toRowMove(move))}
          tabIndex={tabIndex}
          i18n={i18n}
        />
        {value as ReactNode}
      </>
    );
  };
}
