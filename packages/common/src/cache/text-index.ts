import { toText } from '../cells/values';

/** Stands between texts, so that no match runs from one into the next. */
export const SEPARATOR = '\0';

/** Values in a block. New values cost the last block only, and no string grows too long. */
const BLOCK_SIZE = 1024;

/** Checking an earlier match costs about as much as scanning this many values. */
const NARROWING_COST = 32;

interface Block {
  text: string;
  /** Where each value's text ends, separator included. */
  ends: Uint32Array;
}

interface Search {
  needle: string;
  size: number;
  codes: Uint32Array;
}

/** Adds the codes of a block's matches to the `count` in `codes`, and gives the new count. */
function scanBlock(
  { text, ends }: Block,
  needle: string,
  firstCode: number,
  codes: Uint32Array,
  count: number,
): number {
  let index = 0;
  for (let hit = text.indexOf(needle); hit >= 0; hit = text.indexOf(needle, ends[index])) {
    while (ends[index]! <= hit) index++;
    codes[count++] = firstCode + index;
  }
  return count;
}

/**
 * The transformed text of a column's values, joined into long strings. One native `indexOf` then
 * passes over thousands of values that do not match.
 */
export class TextIndex {
  private readonly blocks: Block[] = [];
  private readonly transform: (text: string) => string;
  private size = 0;
  private last: Search | undefined;

  constructor(transform: (text: string) => string) {
    this.transform = transform;
  }

  /** The codes of the values whose text holds the needle, in order. */
  find(values: readonly unknown[], needle: string): Uint32Array {
    if (this.size < values.length) this.extend(values);
    const { last, size } = this;
    // A longer needle can only be where the last one was, or in values that are new since then.
    const isLonger = last !== undefined && needle.includes(last.needle);
    if (isLonger && needle === last.needle && size === last.size) return last.codes;

    const codes =
      isLonger && (last.codes.length + size - last.size) * NARROWING_COST < size
        ? this.narrow(last, needle)
        : this.scan(needle);
    this.last = { needle, size, codes };
    return codes;
  }

  private textOf(value: unknown): string {
    if (Array.isArray(value)) return value.map((item) => this.textOf(item)).join(SEPARATOR);
    return this.transform(toText(value));
  }

  private extend(values: readonly unknown[]): void {
    for (
      let block = Math.floor(this.size / BLOCK_SIZE);
      block * BLOCK_SIZE < values.length;
      block++
    ) {
      const texts = values
        .slice(block * BLOCK_SIZE, (block + 1) * BLOCK_SIZE)
        .map((value) => (value == null ? '' : this.textOf(value)));
      const ends = new Uint32Array(texts.length);
      for (let index = 0, end = 0; index < texts.length; index++)
        ends[index] = end += texts[index]!.length + 1;
      this.blocks[block] = { text: texts.join(SEPARATOR), ends };
    }
    this.size = values.length;
  }

  private textAt(code: number): string {
    const { text, ends } = this.blocks[Math.floor(code / BLOCK_SIZE)]!;
    const index = code % BLOCK_SIZE;
    return text.slice(index === 0 ? 0 : ends[index - 1], ends[index]);
  }

  private narrow(last: Search, needle: string): Uint32Array {
    const codes = Array.from(last.codes);
    for (let code = last.size; code < this.size; code++) codes.push(code);
    return new Uint32Array(codes.filter((code) => this.textAt(code).includes(needle)));
  }

  private scan(needle: string): Uint32Array {
    const codes = new Uint32Array(this.size);
    let count = 0;
    this.blocks.forEach((block, number) => {
      count = scanBlock(block, needle, number * BLOCK_SIZE, codes, count);
    });
    return codes.slice(0, count);
  }
}
