'use client';

import { useEffect, type ReactElement } from 'react';
import { useController } from '../context';
import type { View } from '../controller';
import { formatCount } from '../row';
import { useStore } from '../use-store';

/** How far an export has got, and the button that cancels it. */
export function ExportProgress({ view: { labels, locale } }: { view: View }): ReactElement | null {
  const { exports, focus } = useController();
  const running = useStore(exports, (state) => state.running);
  useEffect(() => () => exports.state.running?.cancel(), [exports]);
  if (!running) return null;

  const { count, total, cancel } = running;
  const text = labels.exporting(
    formatCount(count, locale),
    total === undefined ? undefined : formatCount(total, locale),
  );
  return (
    <div className="grid-export">
      <progress
        aria-label={labels.exportCsv}
        max={total || undefined}
        value={total ? count : undefined}
      />
      <span>{text}</span>
      <button
        type="button"
        onClick={() => {
          cancel();
          focus.request();
        }}
      >
        {labels.cancel}
      </button>
    </div>
  );
}
