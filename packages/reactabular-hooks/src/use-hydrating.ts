'use client';

import { useSyncExternalStore } from 'react';

const subscribeToNothing = (): (() => void) => () => {};

/** True on a server, and in the render that has to match the server's. */
export function useHydrating(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
}
