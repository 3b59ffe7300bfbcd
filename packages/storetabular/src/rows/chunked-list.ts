import { lowerBound, NONE } from '@rowpipe/common';

export type Numbers = Uint32Array | Float64Array;

/** An edited chunk is a plain array, which is many times quicker to allocate than a typed one. */
export type Chunk = Numbers | readonly number[];

type NumbersConstructor = new (length: number) => Numbers;

/** Negative for the items that come before some item, and 0 for that item. */
export type Locator = (other: number) => number;

const CHUNK_SIZE = 512;

/** Each edit copies a chunk, so one that is edited is cut into parts of at most this size. */
const MAX_EDITED_SIZE = 192;

/** The chunk and the offset in it at which an item belongs. Past the last item, that is the end of the last chunk. */
function locate(chunks: readonly Chunk[], compare: Locator): [chunk: number, offset: number] {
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
  chunks: readonly Chunk[],
  item: number,
  compare: Locator,
): [chunk: number, offset: number] {
  const [index, offset] = locate(chunks, compare);
  if (chunks[index]![offset] === item) return [index, offset];
  const holder = chunks.findIndex((chunk) => chunk.includes(item));
  return [holder, chunks[holder]?.indexOf(item) ?? NONE];
}

function toArray(chunk: Chunk): number[] {
  if (Array.isArray(chunk)) return chunk.slice();
  const items: number[] = [];
  for (let offset = 0; offset < chunk.length; offset++) items.push(chunk[offset]!);
  return items;
}

/** A sorted list of numbers that never changes. An edited copy shares all the chunks that the edit did not touch. */
export class ChunkedList {
  readonly chunks: readonly Chunk[];
  readonly length: number;
  readonly #Items: NumbersConstructor;
  /** The index of each chunk's first item. */
  readonly #starts: number[] = [];
  /** The array that the chunks are parts of, if there is one. */
  #whole: Numbers | undefined;

  constructor(chunks: readonly Chunk[], Items: NumbersConstructor = Uint32Array) {
    this.chunks = chunks;
    this.#Items = Items;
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
    const list = new ChunkedList(chunks, items.constructor as NumbersConstructor);
    list.#whole = items;
    return list;
  }

  at(index: number): number {
    const chunk = this.#chunkAt(index);
    return this.chunks[chunk]![index - this.#starts[chunk]!]!;
  }

  /** The items from `start` up to `end`, which are within the list. They may be the list's own, so do not change them. */
  slice(start = 0, end = this.length): Numbers {
    if (this.#whole) return this.#whole.subarray(start, end);
    const items = new this.#Items(Math.max(0, end - start));
    for (let chunk = this.#chunkAt(start), next = 0; next < items.length; chunk++) {
      const first = start + next - this.#starts[chunk]!;
      const part = this.chunks[chunk]!;
      const stop = Math.min(part.length, first + items.length - next);
      for (let offset = first; offset < stop; offset++) items[next++] = part[offset]!;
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
    return new ListDraft(this.chunks, this.#Items);
  }

  #chunkAt(index: number): number {
    return lowerBound(0, this.chunks.length, (chunk) => this.#starts[chunk]! <= index) - 1;
  }
}

export const EMPTY_LIST = /* @__PURE__ */ new ChunkedList([]);

/** A list while it is edited. Each edit costs a binary search and a copy of one chunk. */
export class ListDraft {
  readonly #chunks: Chunk[];
  readonly #Items: NumbersConstructor;

  constructor(chunks: readonly Chunk[], Items: NumbersConstructor) {
    this.#chunks = chunks.slice();
    this.#Items = Items;
  }

  /** The last item that comes before a place. */
  itemBefore(compare: Locator): number | undefined {
    if (this.#chunks.length === 0) return undefined;
    const [index, offset] = locate(this.#chunks, compare);
    return offset > 0 ? this.#chunks[index]![offset - 1] : this.#chunks[index - 1]?.at(-1);
  }

  insert(item: number, compare: Locator): void {
    const [index, offset] = this.#chunks.length > 0 ? locate(this.#chunks, compare) : [0, 0];
    const items = toArray(this.#chunks[index] ?? []);
    items.splice(offset, 0, item);
    this.#replace(index, items);
  }

  /** Adds an item that comes after all the others. Use it only on a draft of an empty list, before `toList`. */
  append(item: number): void {
    const last = this.#chunks.at(-1) as number[] | undefined;
    if (last && last.length < MAX_EDITED_SIZE) last.push(item);
    else this.#chunks.push([item]);
  }

  /** Removes an item that the list holds. */
  remove(item: number, compare: Locator): void {
    const [index, offset] = findItem(this.#chunks, item, compare);
    const items = toArray(this.#chunks[index]!);
    items.splice(offset, 1);
    this.#replace(index, items);
  }

  #replace(index: number, items: number[]): void {
    const middle = items.length >> 1;
    if (items.length === 0) this.#chunks.splice(index, 1);
    else if (items.length <= MAX_EDITED_SIZE) this.#chunks[index] = items;
    else this.#chunks.splice(index, 1, items.slice(0, middle), items.slice(middle));
  }

  toList(): ChunkedList {
    return new ChunkedList(this.#chunks.slice(), this.#Items);
  }
}
