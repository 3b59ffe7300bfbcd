/** A Map that forgets what was used longest ago. It bounds what the cache keeps. */
export class Recent<Key, Value> {
  readonly #entries = new Map<Key, Value>();
  readonly #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get(key: Key): Value | undefined {
    return this.#entries.get(key);
  }

  /** Stores the value that `update` makes of the last one, as the most recent. */
  use(key: Key, update: (last: Value | undefined) => Value): Value {
    const value = update(this.#entries.get(key));
    this.#entries.delete(key);
    this.#entries.set(key, value);
    if (this.#entries.size > this.#limit) this.#entries.delete(this.#entries.keys().next().value!);
    return value;
  }
}
