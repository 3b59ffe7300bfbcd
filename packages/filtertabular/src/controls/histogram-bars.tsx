'use client';

import { useState, type PointerEvent, type ReactElement } from 'react';
import type { Bin } from '../histogram/histogram';

interface HistogramBarsProps {
  bins: readonly Bin[];
  label: string;
  isKept(bin: Bin): boolean;
  describe(bin: Bin): string;
  /** Gets the bins that were clicked or dragged over, without the empty ones. */
  onSelect(bins: Bin[]): void;
}

/** The pointer's way to set a range. The keyboard has the fields beside it. */
export function HistogramBars(props: HistogramBarsProps): ReactElement {
  const { bins, label, isKept, describe, onSelect } = props;
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  const highest = Math.max(...bins.map(({ count }) => count));
  const dragged =
    drag && bins.slice(Math.min(drag.from, drag.to), Math.max(drag.from, drag.to) + 1);

  function indexAt({ currentTarget, clientX }: PointerEvent): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    const share = (clientX - left) / width;
    const isRtl = getComputedStyle(currentTarget).direction === 'rtl';
    const index = Math.floor((isRtl ? 1 - share : share) * bins.length);
    return Math.max(0, Math.min(bins.length - 1, index));
  }

  function start(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ from: indexAt(event), to: indexAt(event) });
  }

  function finish(): void {
    const chosen = dragged?.filter(({ count }) => count > 0) ?? [];
    if (chosen.length > 0) onSelect(chosen);
  }

  return (
    <div
      className="filter-histogram"
      role="img"
      aria-label={label}
      onPointerDown={start}
      onPointerMove={(event) => drag && setDrag({ ...drag, to: indexAt(event) })}
      onPointerUp={finish}
      onLostPointerCapture={() => setDrag(undefined)}
    >
      {bins.map((bin, index) => (
        <span key={index} title={bin.count > 0 ? describe(bin) : undefined}>
          {bin.count > 0 && (
            <span
              data-kept={(dragged ? dragged.includes(bin) : isKept(bin)) || undefined}
              style={{ height: `${(100 * bin.count) / highest}%` }}
            />
          )}
        </span>
      ))}
    </div>
  );
}
