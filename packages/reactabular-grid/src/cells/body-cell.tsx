'use client';

import { clsx } from 'clsx';
import { useContext, type ReactElement, type TdHTMLAttributes } from 'react';
import { isDataRow } from '../row';
import { NUMBER_COLUMN } from '../columns/own-columns';
import { RowContext, useController, useSettings } from '../context';
import { canEditCell } from '../sheet/editing/editor';
import { isLastCell, rangeMarksOf } from '../sheet/selection/range-marks';
import { useStore } from '../use-store';
import { CellEditor } from './cell-editor';
import { KeyCatcher } from './key-catcher';
import { useCursorCell } from './use-cursor-cell';

interface BodyCellProps extends TdHTMLAttributes<HTMLTableCellElement> {
  'data-column-index': number;
}

/** Follows the marks of the cell that has the fill handle. */
const LAST = ' last';

export function BodyCell({ children, className, style, ...props }: BodyCellProps): ReactElement {
  const { sheet } = useController();
  const settings = useSettings();
  const { row, place, number, isDisabled } = useContext(RowContext);
  const index = props['data-column-index'];
  const column = settings.columns[index]!;
  const id = row[settings.idField];
  const property = String(column.model?.key);
  const columnId = settings.columnIds[index]!;
  const position = { rowId: id, columnId, row: place, column: index };
  const isData = column.property !== undefined && isDataRow(row);

  const { ref, isCursor, isEditing } = useCursorCell<HTMLTableCellElement>(
    (cursor) =>
      cursor.columnId === columnId &&
      cursor.row >= 0 &&
      (id == null ? cursor.row === place : cursor.rowId === id),
  );
  const marks = useStore(sheet, (state) => {
    const words = rangeMarksOf(state, position, settings);
    const isCorner = words.includes('bottom') && words.includes('end');
    return isCorner && isLastCell(state, position, settings) ? `${words}${LAST}` : words;
  });
  const range = marks.replace(LAST, '');
  const status = useStore(sheet, ({ saves }) =>
    isData ? saves.statusOf(id, property) : undefined,
  );
  const reported = useStore(sheet, ({ problems }) => problems.get(id)?.get(property));
  const keyStatus = useStore(sheet, ({ added }) => column.keyRules && added.get(id));

  const meta = isData ? settings.cellMeta?.(row, property) : undefined;
  const canEdit = isData && canEditCell(sheet.state, { row, column });
  const isKeyMissing = canEdit && keyStatus !== undefined && keyStatus !== 'final';
  const value = isKeyMissing ? undefined : row[property];
  const needsKey = isKeyMissing && column.keyRules!.isTyped;
  const problem =
    reported ??
    (needsKey ? { message: settings.labels.keyNeeded, severity: 'error' } : undefined) ??
    (isData ? column.problemOf?.(value, row) : undefined);
  const severity = problem && (problem.severity ?? 'error');
  const content = column.id === NUMBER_COLUMN ? number : children;
  const isCatching = isCursor && canEdit && !isEditing;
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
      aria-colindex={index + 1}
      aria-selected={range.startsWith('in')}
      aria-readonly={settings.isEditable && !canEdit ? true : undefined}
      aria-required={(canEdit && column.required) || undefined}
      aria-invalid={severity === 'error' || undefined}
      data-disabled={isDisabled || meta?.disabled || undefined}
      data-cursor={isCursor || undefined}
      data-range={range || undefined}
      data-editing={isEditing ? '' : undefined}
      data-status={status}
      data-problem={severity}
    >
      {isEditing ? <CellEditor column={column} columnIndex={index} /> : !isKeyMissing && content}
      {isCatching && (
        <KeyCatcher
          column={column}
          text={isKeyMissing ? '' : column.model!.text(row)}
          description={title}
        />
      )}
      {settings.isEditable && isData && !isEditing && marks !== range && (
        <span className="grid-fill-handle" />
      )}
    </td>
  );
}
