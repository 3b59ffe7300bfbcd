'use client';

import { useSyncExternalStore } from 'react';
import type { Store } from './store';

export function useStore<State, Part>(store: Store<State>, select: (state: State) => Part): Part {
  const read = (): Part => select(store.state);
  return useSyncExternalStore(store.subscribe, read, read);
}
