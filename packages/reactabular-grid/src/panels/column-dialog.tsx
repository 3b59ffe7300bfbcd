'use client';

import { useEffect, useId, useRef, type ReactElement } from 'react';
import { DragHandle, type Move } from 'reactabular-dnd';
import { isLastShown, moveColumn } from '../columns/move-column';
import { isOwnColumn } from '../columns/own-columns';
import type { PreparedColumn } from '../columns/prepare-columns';
import { useController } from '../context';
import type { View } from '../controller';

const DEFAULT_LAYOUT = {
  columnOrder: [],
  columnWidths: {},
  columnVisibility: {},
  columnPinning: {},
};

export function ColumnDialog({ view }: { view: View }): ReactElement {
  const { table, labels } = view;
  const { panels } = useController();
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    if (!dialog.current!.open) dialog.current!.showModal?.();
  }, []);

  const all = table.allColumns as PreparedColumn[];

  function move({ sourceId, targetId, place }: Move): void {
    const ids = { sourceId: String(sourceId), targetId: String(targetId) };
    moveColumn(view, { ...ids, place: place === 'before' ? place : 'after' });
  }

  const drawList = (siblings: PreparedColumn[]): ReactElement => (
    <ul>
      {(['left', false, 'right'] as const)
        .flatMap((side) =>
          siblings.filter((column) => (column.pinned ?? false) === side && !isOwnColumn(column)),
        )
        .map(({ id, name, visible, pinned, children }) => (
          <li key={id}>
            <DragHandle
              id={id}
              name={name}
              group={pinned || undefined}
              onMove={move}
              i18n={labels.table}
            />
            {children ? (
              <>
                <b>{name}</b>
                {drawList(children)}
              </>
            ) : (
              <label>
                <input
                  type="checkbox"
                  checked={visible !== false}
                  disabled={isLastShown(view, id)}
                  onChange={({ target }) => table.setColumnVisible(id, target.checked)}
                />
                {name || id}
              </label>
            )}
          </li>
        ))}
    </ul>
  );

  return (
    <dialog
      ref={dialog}
      className="grid-dialog"
      aria-labelledby={titleId}
      // React would pass these on to a dialog around the grid.
      onKeyDown={(event) => event.key === 'Escape' && event.stopPropagation()}
      onCancel={(event) => event.stopPropagation()}
      onClose={(event) => {
        event.stopPropagation();
        panels.set({ isArranging: false });
      }}
    >
      <strong id={titleId}>{labels.columns}</strong>
      {drawList(all)}
      <div className="grid-actions">
        <button type="button" onClick={() => table.update(DEFAULT_LAYOUT)}>
          {labels.resetColumns}
        </button>
        <button type="button" onClick={() => dialog.current!.close()}>
          {labels.close}
        </button>
      </div>
    </dialog>
  );
}
