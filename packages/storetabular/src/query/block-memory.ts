import { BLOCK_SIZE, differences, type Block } from '../rows/blocks';

/** With more changed rows than this, a block's result is worked out again. */
const MAX_STALE = BLOCK_SIZE / 8;

export interface Remembered<Data> {
  /** The rows that `data` describes. */
  block: Block;
  data: Data;
  /** The offsets at which the rows have changed since, for which `data` does not hold. */
  stale: readonly number[];
}

/** Keeps a result for each block of rows. A few changed rows leave it of use for the others. */
export class BlockMemory<Data> {
  readonly #entries: { block: Block; data: Data }[] = [];

  get(index: number, block: Block, create: () => Data): Remembered<Data> {
    const entry = this.#entries[index];
    const stale = entry && differences(entry.block, block);
    if (stale && stale.length <= MAX_STALE) return { ...entry, stale };
    this.#entries[index] = { block, data: create() };
    return { ...this.#entries[index], stale: [] };
  }
}
