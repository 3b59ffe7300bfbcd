import { scanBlock, toTextBlock, type TextBlock } from './text-block';

/** Values in a block. New values cost the last block only, and no string grows too long. */
const BLOCK_SIZE = 1024;

/** Checking an earlier match costs about as much as scanning this many values. */
const NARROWING_COST = 32;

/** The values whose text holds a needle. */
export interface Found {
  needle: string;
  /** 1 for each such value. The next search writes over them. */
  flags: Uint8Array;
  count: number;
}

/** The transformed text of a column's values, in blocks. */
export class TextIndex {
  readonly #blocks: TextBlock[] = [];
  readonly #transform: (text: string) => string;
  #size = 0;
  #last: Found | undefined;

  constructor(transform: (text: string) => string) {
    this.#transform = transform;
  }

  find(values: readonly unknown[], needle: string): Found {
    const last = this.#last;
    const searched = this.#size;
    if (searched < values.length) this.#extend(values);
    const size = this.#size;
    const hasRoom = last !== undefined && last.flags.length >= size;
    const flags = hasRoom ? last.flags : new Uint8Array(size + (size >> 6));

    // A longer needle can only be where the last one was, or in values that are new since then.
    const isSame = needle === last?.needle;
    const isNarrowed =
      hasRoom &&
      needle.includes(last.needle) &&
      ((isSame ? 0 : last.count) + size - searched) * NARROWING_COST < size;
    const count = isNarrowed
      ? (isSame ? last.count : 0) +
        this.#narrow(flags.fill(1, searched, size), isSame ? searched : 0, needle)
      : this.#scan(flags.fill(0), needle);
    this.#last = { needle, flags, count };
    return this.#last;
  }

  #extend(values: readonly unknown[]): void {
    for (
      let block = Math.floor(this.#size / BLOCK_SIZE);
      block * BLOCK_SIZE < values.length;
      block++
    ) {
      const own = values.slice(block * BLOCK_SIZE, (block + 1) * BLOCK_SIZE);
      this.#blocks[block] = toTextBlock(own, this.#transform);
    }
    this.#size = values.length;
  }

  #textAt(code: number): string {
    const { text, ends } = this.#blocks[Math.floor(code / BLOCK_SIZE)]!;
    const index = code % BLOCK_SIZE;
    return text.slice(index === 0 ? 0 : ends[index - 1], ends[index]);
  }

  /** Takes the flag from each value, from `first` on, that lacks the needle. Counts those that keep it. */
  #narrow(flags: Uint8Array, first: number, needle: string): number {
    let count = 0;
    for (let code = flags.indexOf(1, first); code >= 0; code = flags.indexOf(1, code + 1)) {
      if (this.#textAt(code).includes(needle)) count++;
      else flags[code] = 0;
    }
    return count;
  }

  #scan(flags: Uint8Array, needle: string): number {
    return this.#blocks.reduce(
      (count, block, number) => count + scanBlock(block, needle, flags, number * BLOCK_SIZE),
      0,
    );
  }
}
