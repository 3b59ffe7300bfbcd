'use client';

import { clsx } from 'clsx';
import { isEditable } from 'edittabular';
import { isGroupRow } from 'grouptabular';
import { useContext, type ReactElement, type TdHTMLAttributes } from 'react';
import { RowContext, useController, useSettings } from '../context';
import type { CursorState } from '../cursor/cursor';
import type { Place } from '../cursor/moves';
import { contains, isSingle, rangeOf } from '../cursor/ranges';
import { useStore } from '../store';
import { CellEditor } from './cell-editor';
import { KeyCatcher } from './key-catcher';
import { useCursorCell } from './use-cursor-cell';

interface BodyCellProps extends TdHTMLAttributes<HTMLTableCellElement> {
  'data-column-index': number;
}

/** Where a cell is in the selection, as words for the stylesheet. The cell is redrawn only when they change. */
function rangeWords({ from, to, filling, isUsed }: CursorState, place: Place): string {
  const range = rangeOf(from, to);
  if (filling && contains(filling, place) && !contains(range, place)) return 'filling';
  if (!isUsed || !contains(range, place)) return '';
  const { top, bottom, left, right } = range;
  const { row, column } = place;
  return clsx(
    'in',
    !isSingle(range) && 'many',
    row === top && 'top',
    row === bottom && 'bottom',
    column === left && 'start',
    column === right && 'end',
  );
}

export function BodyCell({ children, className, style, ...props }: BodyCellProps): ReactElement {
  const { cursor, edits } = useController();
  const settings = useSettings();
  const { row, place, isDisabled } = useContext(RowContext);
  const index = props['data-column-index'];
  const column = settings.columns[index]!;
  const id = row[settings.idField];
  const property = String(column.model?.key);

  const { ref, isCursor, isEditing } = useCursorCell<HTMLTableCellElement>(
    (state) =>
      state.at.column === index &&
      state.at.row >= 0 &&
      (id == null ? state.at.row === place : state.id === id),
  );
  const range = useStore(cursor, (state) => rangeWords(state, { row: place, column: index }));
  const status = useStore(edits, ({ statusOf }) =>
    column.property === undefined ? undefined : statusOf(id, property),
  );
  const reported = useStore(edits, ({ problems }) => problems.get(id)?.get(property));

  const isData = column.property !== undefined && !isGroupRow(row);
  const meta = isData ? settings.cellMeta?.(row, property) : undefined;
  const problem = reported ?? (isData ? column.problemOf?.(row[property], row) : undefined);
  const severity = problem && (problem.severity ?? 'error');
  const canEdit = isData && isEditable({ column })(row);
  const isCatching = isCursor && canEdit && !isEditing && column.type !== 'boolean';
  const title =
    problem?.message ??
    (status === 'changed' ? settings.labels.changedByServer : meta?.title) ??
    props.title;

  return (
    <td
      {...props}
      ref={ref}
      role="gridcell"
      className={clsx(className, meta?.className)}
      style={meta?.style ? { ...style, ...meta.style } : style}
      title={title}
      tabIndex={isCursor && !isCatching && !isEditing ? 0 : -1}
      aria-selected={range.startsWith('in')}
      aria-readonly={settings.isEditable && !canEdit ? true : undefined}
      aria-invalid={severity === 'error' || undefined}
      data-disabled={isDisabled || meta?.disabled || undefined}
      data-cursor={isCursor || undefined}
      data-range={range || undefined}
      data-editing={isEditing ? '' : undefined}
      data-status={status}
      data-problem={severity}
    >
      {isEditing ? <CellEditor column={column} columnIndex={index} /> : children}
      {isCatching && <KeyCatcher column={column} description={title} />}
      {settings.isEditable &&
        !isEditing &&
        range.includes('bottom') &&
        range.includes('end') &&
        column.property !== undefined && <span className="grid-fill-handle" />}
    </td>
  );
}
