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

  replace(state: State): void {
    if (state === this.state) return;
    this.state = state;
    for (const listener of this.#listeners) listener();
  }

  set(part: Partial<State>): void {
    this.replace({ ...this.state, ...part });
  }
}
