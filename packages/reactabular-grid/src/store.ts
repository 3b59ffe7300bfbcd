'use client';

import { useSyncExternalStore } from 'react';

/** State outside React, so that a change redraws only the components whose part of it has changed. */
export class Store<State> {
  state: State;
  readonly #listeners = new Set<() => void>();

  constructor(state: State) {
    this.state = state;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  set(part: Partial<State>): void {
    this.state = { ...this.state, ...part };
    for (const listener of this.#listeners) listener();
  }
}

export function useStore<State, Part>(store: Store<State>, select: (state: State) => Part): Part {
  const read = (): Part => select(store.state);
  return useSyncExternalStore(store.subscribe, read, read);
}
