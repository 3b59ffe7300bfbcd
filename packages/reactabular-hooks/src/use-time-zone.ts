'use client';

import { useHydrating } from './use-hydrating';

/**
 * The zone in which to show moments. Without one of yours, it is UTC on a server and while hydrating,
 * so that both draw the same, and after that `undefined`, which stands for the user's.
 *
 * @example formatValue({ column, timeZone: useTimeZone() })
 */
export function useTimeZone(timeZone?: string): string | undefined {
  const isHydrating = useHydrating();
  return timeZone ?? (isHydrating ? 'UTC' : undefined);
}
