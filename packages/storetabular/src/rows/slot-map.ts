import { BLOCK_SIZE, blockOf, offsetOf } from './blocks';

/** A value for each slot. It grows by blocks, as one array for a million slots takes frames to allocate. */
export class SlotMap<Value> {
  readonly #blocks: (Value | undefined)[][] = [];

  get(slot: number): Value | undefined {
    return this.#blocks[blockOf(slot)]?.[offsetOf(slot)];
  }

  set(slot: number, value: Value | undefined): void {
    const block = (this.#blocks[blockOf(slot)] ??= new Array(BLOCK_SIZE));
    block[offsetOf(slot)] = value;
  }
}
