import { lowerBound, NONE } from '@rowpipe/common';

export type Numbers = Uint32Array | Float64Array;

type NumbersConstructor = new (length: number) => Numbers;

/** Negative for the items that come before some item, and 0 for that item. */
export type Locator = (other: number) => number;

const CHUNK_SIZE = 512;

/** The chunk and the offset in it at which an item belongs. Past the last item, that is the end of the last chunk. */
function locate(chunks: readonly Numbers[], compare: Locator): [chunk: number, offset: number] {
  const index = lowerBound(0, chunks.length - 1, (at) => {
    const chunk = chunks[at]!;
    return compare(chunk[chunk.length - 1]!) < 0;
  });
  const chunk = chunks[index]!;
  return [index, lowerBound(0, chunk.length, (at) => compare(chunk[at]!) < 0)];
}

/**
 * Finds an item in sorted chunks. A row that was changed in place, or an inconsistent comparator,
 * misleads the binary search, and then every chunk is searched.
 */
function findItem(
  chunks: readonly Numbers[],
  item: number,
  compare: Locator,
): [chunk: number, offset: number] {
  const [index, offset] = locate(chunks, compare);
  if (chunks[index]![offset] === item) return [index, offset];
  const holder = chunks.findIndex((chunk) => chunk.includes(item));
  return [holder, chunks[holder]?.indexOf(item) ?? NONE];
}

/** A sorted list of numbers that never changes. An edited copy shares all the chunks that the edit did not touch. */
export class ChunkedList {
  readonly chunks: readonly Numbers[];
  readonly length: number;
  readonly #Chunk: NumbersConstructor;
  /** The index of each chunk's first item. */
  readonly #starts: number[] = [];

  constructor(chunks: readonly Numbers[], Chunk: NumbersConstructor = Uint32Array) {
    this.chunks = chunks;
    this.#Chunk = Chunk;
    let length = 0;
    for (const chunk of chunks) {
      this.#starts.push(length);
      length += chunk.length;
    }
    this.length = length;
  }

  static from(items: Numbers): ChunkedList {
    const chunks: Numbers[] = [];
    for (let start = 0; start < items.length; start += CHUNK_SIZE)
      chunks.push(items.subarray(start, start + CHUNK_SIZE));
    return new ChunkedList(chunks, items.constructor as NumbersConstructor);
  }

  at(index: number): number {
    const chunk = this.#chunkAt(index);
    return this.chunks[chunk]![index - this.#starts[chunk]!]!;
  }

  /** The items from `start` up to `end`, which are within the list. */
  slice(start = 0, end = this.length): Numbers {
    const items = new this.#Chunk(Math.max(0, end - start));
    for (let chunk = this.#chunkAt(start), next = 0; next < items.length; chunk++) {
      const first = start + next - this.#starts[chunk]!;
      const part = this.chunks[chunk]!.subarray(first, first + items.length - next);
      items.set(part, next);
      next += part.length;
    }
    return items;
  }

  /** The index of an item that the list holds. */
  indexOf(item: number, compare: Locator): number {
    if (this.length === 0) return NONE;
    const [chunk, offset] = findItem(this.chunks, item, compare);
    return chunk === NONE ? NONE : this.#starts[chunk]! + offset;
  }

  *[Symbol.iterator](): Iterator<number> {
    for (const chunk of this.chunks) yield* chunk;
  }

  edit(): ListDraft {
    return new ListDraft(this.chunks, this.#Chunk);
  }

  #chunkAt(index: number): number {
    return lowerBound(0, this.chunks.length, (chunk) => this.#starts[chunk]! <= index) - 1;
  }
}

export const EMPTY_LIST = /* @__PURE__ */ new ChunkedList([]);

/** A list while it is edited. Each edit costs a binary search and a copy of one chunk. */
export class ListDraft {
  readonly #chunks: Numbers[];
  readonly #Chunk: NumbersConstructor;

  constructor(chunks: readonly Numbers[], Chunk: NumbersConstructor) {
    this.#chunks = chunks.slice();
    this.#Chunk = Chunk;
  }

  /** The last item that comes before a place. */
  itemBefore(compare: Locator): number | undefined {
    if (this.#chunks.length === 0) return undefined;
    const [index, offset] = locate(this.#chunks, compare);
    return offset > 0 ? this.#chunks[index]![offset - 1] : this.#chunks[index - 1]?.at(-1);
  }

  insert(item: number, compare: Locator): void {
    const chunks = this.#chunks;
    const [index, offset] = chunks.length > 0 ? locate(chunks, compare) : [0, 0];
    const old = chunks[index] ?? new this.#Chunk(0);
    const grown = new this.#Chunk(old.length + 1);
    grown.set(old);
    grown.copyWithin(offset + 1, offset);
    grown[offset] = item;
    if (grown.length < 2 * CHUNK_SIZE) chunks[index] = grown;
    else chunks.splice(index, 1, grown.subarray(0, CHUNK_SIZE), grown.subarray(CHUNK_SIZE));
  }

  /** Removes an item that the list holds. */
  remove(item: number, compare: Locator): void {
    const [index, offset] = findItem(this.#chunks, item, compare);
    const old = this.#chunks[index]!;
    if (old.length === 1) this.#chunks.splice(index, 1);
    else
      this.#chunks[index] = old
        .slice()
        .copyWithin(offset, offset + 1)
        .subarray(0, -1);
  }

  toList(): ChunkedList {
    return new ChunkedList(this.#chunks.slice(), this.#Chunk);
  }
}
