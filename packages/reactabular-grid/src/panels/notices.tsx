'use client';

import type { ReactElement } from 'react';
import { useController } from '../context';
import type { View } from '../controller';
import { clearFilters } from '../filters/filter-state';
import { messageOf } from '../row';
import { MAX_LISTED } from '../sheet/editing/notices';
import { isFiltered } from '../sheet/query';
import { useStore } from '../use-store';
import { ToolButton } from './tool-button';

function EditNotice({
  kind,
  closeLabel,
}: {
  kind: 'notice' | 'failure';
  closeLabel: string;
}): ReactElement | undefined {
  const { sheet, focus, run } = useController();
  const notice = useStore(sheet, (state) => state[kind]);
  return (
    notice && (
      <div className="grid-notice">
        <div>
          <b>{notice.message}</b>
          {notice.lines?.slice(0, MAX_LISTED).map((line, place) => (
            <div key={place}>{line}</div>
          ))}
        </div>
        <ToolButton
          icon="close"
          label={closeLabel}
          onClick={() => {
            run({ type: 'dismiss', kind });
            focus.request();
          }}
        />
      </div>
    )
  );
}

/** What went wrong: a load, a save, or cells that refused their values. */
export function Notices({ view: { table, labels, props } }: { view: View }): ReactElement {
  return (
    <div className="grid-notices" role="alert">
      {(table.error || props.error) && (
        <div className="grid-notice">
          <div>{table.error ? labels.loadFailed(messageOf(table.error)) : props.error}</div>
          {table.error && (
            <button type="button" onClick={table.reload}>
              {labels.retry}
            </button>
          )}
        </div>
      )}
      <EditNotice kind="failure" closeLabel={labels.close} />
      <EditNotice kind="notice" closeLabel={labels.close} />
    </div>
  );
}

/** In place of the rows, when there are none. */
export function Placeholder({ view }: { view: View }): ReactElement {
  const { table, labels, props } = view;
  const isLoading = view.isLoading || view.isWorking;
  const { focus } = useController();
  const hasFilters = isFiltered(table.state);
  return (
    <div className="grid-placeholder">
      {isLoading
        ? labels.loading
        : table.error || props.error
          ? ''
          : hasFilters
            ? labels.noMatches
            : labels.empty}
      {hasFilters && !isLoading && (
        <button
          type="button"
          onClick={() => {
            clearFilters(table);
            focus.request();
          }}
        >
          {labels.clearFilters}
        </button>
      )}
    </div>
  );
}
