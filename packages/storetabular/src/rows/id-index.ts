import { finish, NONE, REPEATED, type Reader, type Work } from '@rowpipe/common';
import { BLOCK_SIZE, VACANT } from './blocks';
import type { RowSet } from './row-set';

/** A fuller table is built again. */
const MAX_LOAD = 0.8;
/** A search this long is likely to be among rows that share an id. */
const LONG_SEARCH = 64;

const objectNumbers = /* @__PURE__ */ new WeakMap<object, number>();

function hashOf(id: unknown): number {
  let hash = 0x811c9dc5;
  if (typeof id === 'number' && (id | 0) === id) hash = id;
  else if (typeof id === 'object' && id !== null) {
    hash = objectNumbers.get(id) ?? Math.floor(Math.random() * 2 ** 31);
    objectNumbers.set(id, hash);
  } else {
    const text = String(id);
    for (let index = 0; index < text.length; index++)
      hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x45d9f3b);
  return hash ^ (hash >>> 16);
}

/**
 * Finds rows by id. It is a hash table of slots, since a `Map` of a million ids takes five times the
 * memory and stalls the page when it grows. An entry is only a hint that is checked against the
 * rows, so none is ever removed, and one table serves every version.
 */
export class IdIndex {
  readonly idOf: Reader;
  /** Each slot plus one, so that 0 is an empty entry. */
  #entries = new Uint32Array(0);
  #used = 0;
  #isMissingRepeats = false;
  #indexed: RowSet | undefined;
  #building: Work | undefined;

  constructor(idOf: Reader) {
    this.idOf = idOf;
  }

  /** Builds the table ahead of its first use. `find` finishes whatever is left of this work. */
  prepare(rows: RowSet): Work {
    this.#building ??= this.#build(rows);
    return this.#building;
  }

  find(rows: RowSet, id: unknown): number {
    if (id == null) return NONE;
    if (this.#indexed?.data.idSet !== rows.data.idSet) this.#follow(rows);
    const entries = this.#entries;
    const last = entries.length - 1;
    let found = NONE;
    for (let at = hashOf(id) & last; entries[at] !== 0; at = (at + 1) & last) {
      const slot = entries[at]! - 1;
      if (!this.#holds(rows, slot, id) || slot === found) continue;
      if (found !== NONE) return REPEATED;
      found = slot;
    }
    return found;
  }

  #holds(rows: RowSet, slot: number, id: unknown): boolean {
    return rows.has(slot) && this.idOf(rows.storedAt(slot)) === id;
  }

  #follow(rows: RowSet): void {
    finish(this.prepare(rows));
    const changed = rows.changedSince(this.#indexed!);
    const isFull = this.#used + changed.length > this.#entries.length * MAX_LOAD;
    if (isFull || (this.#isMissingRepeats && changed.length > 0)) return finish(this.#build(rows));
    for (const slot of changed) if (rows.has(slot)) this.#add(rows, slot, rows.storedAt(slot));
    this.#indexed = rows;
  }

  *#build(rows: RowSet): Work {
    this.#entries = new Uint32Array(2 ** Math.ceil(Math.log2(rows.length * 1.6 + 64)));
    this.#used = 0;
    this.#isMissingRepeats = false;
    for (const [index, block] of rows.data.blocks.entries()) {
      block.forEach((row, offset) => {
        if (row !== VACANT) this.#add(rows, index * BLOCK_SIZE + offset, row);
      });
      yield;
    }
    this.#indexed = rows;
  }

  #add(rows: RowSet, slot: number, row: unknown): void {
    const id = this.idOf(row);
    if (id == null) return;
    const entries = this.#entries;
    const last = entries.length - 1;
    let at = hashOf(id) & last;
    let repeats = 0;
    for (let tries = 0; entries[at] !== 0; tries++) {
      if (entries[at] === slot + 1) return;
      if (tries > LONG_SEARCH && this.#holds(rows, entries[at]! - 1, id)) repeats++;
      // Two entries show that an id is repeated. Thousands would make every search slow.
      if (repeats === 2) {
        this.#isMissingRepeats = true;
        return;
      }
      at = (at + 1) & last;
    }
    entries[at] = slot + 1;
    this.#used++;
  }
}
