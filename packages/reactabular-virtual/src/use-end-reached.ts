'use client';

import { useEffect, useRef } from 'react';

/** Calls back once for each end that comes near. `end` names it, and is missing while it is far. */
export function useEndReached(
  end: string | undefined,
  onEndReached: (() => void) | undefined,
): void {
  const reported = useRef<string>(undefined);
  useEffect(() => {
    if (end !== undefined && !onEndReached) return;
    const isNew = end !== undefined && end !== reported.current;
    // Forgotten on scrolling away, so that coming back tries a failed load again.
    reported.current = end;
    if (isNew) onEndReached?.();
  }, [end, onEndReached]);
}
