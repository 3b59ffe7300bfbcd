import { BLOCK_SIZE, blockOf, offsetOf, VACANT } from './blocks';
import type { ListDraft, Locator } from './chunked-list';
import { RowSet, type RowData } from './row-set';

/** Positions that are closer than this are spread out, well before a double runs out of digits. */
const MIN_GAP = 2 ** -24;

/** The next version of some rows, while changes are made to it. The version before is not touched. */
export class RowDraft {
  readonly #base: RowData;
  readonly #blocks: RowData['blocks'][number][];
  readonly #positions: (Float64Array | undefined)[];
  /** The blocks and positions that are copies of this draft's own. */
  readonly #own = new Set<unknown>();
  #order: ListDraft | undefined;
  #vacant: RowData['vacant'];
  #idSet: object;
  #changeCount = 0;

  constructor({ data }: RowSet) {
    this.#base = data;
    this.#blocks = data.blocks.slice();
    this.#positions = data.positions.slice();
    this.#vacant = data.vacant;
    this.#idSet = data.idSet;
  }

  at(slot: number): unknown {
    return this.#blocks[blockOf(slot)]![offsetOf(slot)];
  }

  replace(slot: number, row: unknown): void {
    const old = this.at(slot);
    if (Object.is(old, row)) return;
    const { idOf } = this.#base.ids;
    if (idOf(old) !== idOf(row)) this.#idSet = {};
    this.#write(slot, row);
  }

  remove(slot: number): void {
    this.#editOrder().remove(slot, this.#locator(slot));
    this.#write(slot, VACANT);
    this.#vacant = { slot, next: this.#vacant };
    this.#idSet = {};
  }

  /** Adds a row before the one in the slot `before`, or at the end, and returns its slot. */
  insert(row: unknown, before?: number): number {
    const position = this.#positionBefore(before);
    const blocks = this.#blocks;
    const end = blocks.length > 0 ? (blocks.length - 1) * BLOCK_SIZE + blocks.at(-1)!.length : 0;
    const slot = this.#vacant?.slot ?? end;
    this.#vacant = this.#vacant?.next;
    this.#write(slot, row);
    this.#setPosition(slot, position);
    this.#editOrder().insert(slot, this.#locator(slot));
    this.#idSet = {};
    return slot;
  }

  /** `array` holds the same rows, if the caller has it. */
  toRows(array?: readonly unknown[]): RowSet {
    return new RowSet({
      blocks: this.#blocks,
      order: this.#order?.toList() ?? this.#base.order,
      positions: this.#positions,
      vacant: this.#vacant,
      ids: this.#base.ids,
      idSet: this.#idSet,
      changeCount: this.#base.changeCount + this.#changeCount,
      array,
    });
  }

  get isChanged(): boolean {
    return this.#changeCount > 0;
  }

  #editOrder(): ListDraft {
    this.#order ??= this.#base.order.edit();
    return this.#order;
  }

  #write(slot: number, row: unknown): void {
    const index = blockOf(slot);
    if (!this.#own.has(this.#blocks[index])) {
      this.#blocks[index] = this.#blocks[index]?.slice() ?? [];
      this.#own.add(this.#blocks[index]);
    }
    (this.#blocks[index] as unknown[])[offsetOf(slot)] = row;
    this.#changeCount++;
  }

  #positionOf(slot: number): number {
    return this.#positions[blockOf(slot)]?.[offsetOf(slot)] ?? slot;
  }

  #setPosition(slot: number, position: number): void {
    if (this.#positionOf(slot) === position) return;
    const index = blockOf(slot);
    if (!this.#own.has(this.#positions[index])) {
      this.#positions[index] =
        this.#positions[index]?.slice() ??
        new Float64Array(BLOCK_SIZE).map((_, offset) => index * BLOCK_SIZE + offset);
      this.#own.add(this.#positions[index]);
    }
    this.#positions[index]![offsetOf(slot)] = position;
  }

  #locator(slot: number): Locator {
    const position = this.#positionOf(slot);
    return (other) => this.#positionOf(other) - position;
  }

  #positionBefore(next: number | undefined): number {
    const previous = this.#editOrder().itemBefore(
      next === undefined ? () => -1 : this.#locator(next),
    );
    if (next === undefined) return previous === undefined ? 0 : this.#positionOf(previous) + 1;
    if (previous === undefined) return this.#positionOf(next) - 1;
    if (this.#positionOf(next) - this.#positionOf(previous) < MIN_GAP) this.#spreadAround(next);
    return (this.#positionOf(previous) + this.#positionOf(next)) / 2;
  }

  /** Spaces out the positions near a slot. A wider range must end up sparser, which keeps the average cost logarithmic. */
  #spreadAround(slot: number): void {
    const order = this.#editOrder().toList();
    const middle = order.indexOf(slot, this.#locator(slot));
    for (let reach = 2; ; reach *= 2) {
      const slots = order.slice(
        Math.max(0, middle - reach),
        Math.min(order.length, middle + reach),
      );
      // At either end of the table there is any amount of room.
      const low = this.#positionOf(slots[0]!) - (middle <= reach ? reach : 0);
      const high = this.#positionOf(slots.at(-1)!) + (middle + reach >= order.length ? reach : 0);
      const gap = (high - low) / slots.length;
      if (gap < 8 * MIN_GAP * slots.length) continue;
      slots.forEach((other, index) => this.#setPosition(other, low + index * gap));
      return;
    }
  }
}
