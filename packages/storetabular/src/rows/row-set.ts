import { inSteps, sequence, type Reader, type Work } from '@rowpipe/common';
import { BLOCK_SIZE, blockOf, differences, offsetOf, VACANT, type Block } from './blocks';
import { ChunkedList, type Numbers } from './chunked-list';
import { IdIndex } from './id-index';
import type { Resolver } from './resolver';

export interface VacantSlot {
  slot: number;
  next: VacantSlot | undefined;
}

export interface RowData {
  blocks: readonly Block[];
  /** The slots in the order of the rows. */
  order: ChunkedList;
  /** A number for each slot that ascends with that order. In a block that has none, it is the slot itself. */
  positions: readonly (Float64Array | undefined)[];
  vacant: VacantSlot | undefined;
  /** All the versions that stem from one array share it. */
  ids: IdIndex;
  /** The same object for as long as no id comes or goes. */
  idSet: object;
  /** How many changes have been made since that array. */
  changeCount: number;
  /** These rows as an array, if they were given as one. */
  array?: readonly unknown[];
}

/** One version of a table's rows. It never changes, and shares most of its memory with the version before. */
export class RowSet {
  readonly data: RowData;
  readonly order: ChunkedList;
  readonly resolver: Resolver | undefined;

  constructor(data: RowData, resolver?: Resolver) {
    this.data = data;
    this.order = data.order;
    this.resolver = resolver;
  }

  static from(array: readonly unknown[], idOf: Reader): RowSet {
    const blocks: Block[] = [];
    for (let start = 0; start < array.length; start += BLOCK_SIZE)
      blocks.push(array.slice(start, start + BLOCK_SIZE));
    return new RowSet({
      blocks,
      order: ChunkedList.from(sequence(array.length)),
      positions: [],
      vacant: undefined,
      ids: new IdIndex(idOf),
      idSet: {},
      changeCount: 0,
      array,
    });
  }

  get length(): number {
    return this.order.length;
  }

  get blockCount(): number {
    return this.data.blocks.length;
  }

  /** A block's rows, with their nested and computed values. */
  block(index: number): Block {
    const block = this.data.blocks[index]!;
    return this.resolver ? this.resolver(block, index) : block;
  }

  at(slot: number): unknown {
    return this.block(blockOf(slot))[offsetOf(slot)];
  }

  /** A row as it was given. */
  storedAt(slot: number): unknown {
    return this.data.blocks[blockOf(slot)]![offsetOf(slot)];
  }

  has(slot: number): boolean {
    const block = this.data.blocks[blockOf(slot)];
    return block !== undefined && offsetOf(slot) < block.length && block[offsetOf(slot)] !== VACANT;
  }

  positionOf(slot: number): number {
    return this.data.positions[blockOf(slot)]?.[offsetOf(slot)] ?? slot;
  }

  /** The slot of the row with an id, or `NONE`, or `REPEATED`. */
  slotOf(id: unknown): number {
    return this.data.ids.find(this, id);
  }

  rowsAt(slots: Numbers): unknown[] {
    const rows = new Array<unknown>(slots.length);
    for (let index = 0; index < slots.length; index++) rows[index] = this.at(slots[index]!);
    return rows;
  }

  /** `rowsAt` as work that can pause. */
  *collect(slots: Numbers): Work<unknown[]> {
    const rows = new Array<unknown>(slots.length);
    yield* inSteps(slots.length, (from, to) => {
      for (let index = from; index < to; index++) rows[index] = this.at(slots[index]!);
    });
    return rows;
  }

  /** The rows of a list of slots. All of them in their own order are the array that was given, if there is one. */
  toArray(list = this.order): readonly unknown[] {
    const isGiven = list === this.order && !this.resolver;
    return (isGiven && this.data.array) || this.rowsAt(list.slice());
  }

  /** Whether the two stem from one array, so that their slots mean the same. */
  isRelatedTo(other: RowSet): boolean {
    return this.data.ids === other.data.ids && this.resolver === other.resolver;
  }

  /** The slots whose row or position differs in a related version. Blocks that both share are skipped. */
  changedSince(other: RowSet): number[] {
    const slots: number[] = [];
    if (this.data === other.data) return slots;
    const a = this.data;
    const b = other.data;
    for (let index = 0; index < Math.max(a.blocks.length, b.blocks.length); index++) {
      const first = index * BLOCK_SIZE;
      const offsets = differences(a.blocks[index] ?? [], b.blocks[index] ?? []);
      for (const offset of offsets) slots.push(first + offset);
      if (a.positions[index] === b.positions[index]) continue;

      const listed = new Set(offsets);
      for (let slot = first; slot < first + BLOCK_SIZE; slot++) {
        const hasMoved = this.positionOf(slot) !== other.positionOf(slot);
        if (hasMoved && !listed.has(slot - first)) slots.push(slot);
      }
    }
    return slots;
  }
}

/** The most changed rows that are quicker to patch into a result than to compute the result again. */
export const patchLimit = (rows: RowSet): number => Math.max(64, rows.length >> 3);

/** The slots that have changed since another version, unless they are too many to patch. */
export function fewChanges(rows: RowSet, since: RowSet): number[] | undefined {
  const changed = rows.isRelatedTo(since) ? rows.changedSince(since) : undefined;
  return changed && changed.length <= patchLimit(rows) ? changed : undefined;
}
