/** Splits items into runs of about a weight. A heavy item starts a run, so that light ones do not have to bring it along. */
export function pack<Item>(
  items: readonly Item[],
  weightOf: (item: Item) => number,
  wanted: number,
): Item[][] {
  const runs: Item[][] = [];
  let weight = Infinity;
  for (const item of items) {
    if (weight + weightOf(item) / 2 >= wanted) {
      runs.push([]);
      weight = 0;
    }
    runs.at(-1)!.push(item);
    weight += weightOf(item);
  }
  return runs;
}

/** An index before it is split. `write` stores its chunks, and gives its table of contents. */
export interface Draft {
  weight: number;
  write(chunkSize: number, store: (chunk: unknown) => string): unknown;
}

/** A value or a term takes about as much room as this many row numbers. */
export const KEY_WEIGHT = 2;
