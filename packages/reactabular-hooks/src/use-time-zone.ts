'use client';

import { useSyncExternalStore } from 'react';
import { subscribeToNothing } from './subscribe-to-nothing';

/**
 * The zone in which to show moments. Without one of yours, it is UTC on a server and while hydrating,
 * so that both draw the same, and after that `undefined`, which stands for the user's.
 *
 * @example formatValue({ column, timeZone: useTimeZone() })
 */
export function useTimeZone(timeZone?: string): string | undefined {
  return useSyncExternalStore(
    subscribeToNothing,
    () => timeZone,
    () => timeZone ?? 'UTC',
  );
}
