'use client';

import { useEffect, useId, useRef, type ReactElement } from 'react';
import { orderAfterMove } from 'reactabular-columns';
import { DragHandle, type Move } from 'reactabular-dnd';
import { isOwnColumn } from '../columns/own-columns';
import type { PreparedColumn } from '../columns/prepare-columns';
import { useController } from '../context';
import type { View } from '../controller';

export function ColumnDialog({
  view: { table, labels, columns, firstColumn },
}: {
  view: View;
}): ReactElement {
  const { panels } = useController();
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    if (!dialog.current!.open) dialog.current!.showModal?.();
  }, []);

  const all = table.allColumns as PreparedColumn[];
  const isLastShown = (id: string): boolean =>
    columns.length - firstColumn === 1 && columns.at(-1)!.id === id;

  function move({ sourceId, targetId, place }: Move): void {
    const ids = { sourceId: String(sourceId), targetId: String(targetId) };
    table.update({
      columnOrder: orderAfterMove({
        columns: all,
        ...ids,
        place: place === 'before' ? place : 'after',
      }),
    });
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
                  disabled={isLastShown(id)}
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
      onClose={() => panels.set({ isArranging: false })}
    >
      <strong id={titleId}>{labels.columns}</strong>
      {drawList(all)}
      <div>
        <button
          type="button"
          onClick={() => table.update({ columnOrder: [], columnWidths: {}, columnVisibility: {} })}
        >
          {labels.resetColumns}
        </button>
        <button type="button" onClick={() => dialog.current!.close()}>
          {labels.close}
        </button>
      </div>
    </dialog>
  );
}
