import { isGroupRow, isObject, lowerBound, NONE, withField, type Fields } from '@rowpipe/common';
import { once } from '../memoize';
import { isFound, locatorOf } from '../query/found';
import type { ChunkedList } from '../rows/chunked-list';
import type { Listing } from '../summary/listing';
import type { Outline, RowPlace } from './outline';

/** A group row, and the data rows that directly follow it. */
export interface Section {
  id: string;
  row: Fields;
  members: ChunkedList;
  isOpen: boolean;
  /** It is open, and has no groups inside. */
  showsMembers: boolean;
}

/** Copies of rows that name their group. A row that stays in its group keeps its copy, and is not redrawn. */
export class LinkedRows {
  readonly field: string;
  readonly #copies = new WeakMap<object, Fields>();

  constructor(field: string) {
    this.field = field;
  }

  link(row: unknown, groupId: string): unknown {
    if (!isObject(row)) return withField(row, this.field, groupId);
    if (this.#copies.get(row)?.[this.field] !== groupId)
      this.#copies.set(row, withField(row, this.field, groupId));
    return this.#copies.get(row);
  }
}

export class GroupOutline implements Outline {
  readonly length: number;
  readonly parentField: string;
  readonly #listing: Listing;
  readonly #sections: readonly Section[];
  /** The index of each section's group row. */
  readonly #starts: Uint32Array;
  readonly #linked: LinkedRows;
  /** A guess at the id of a slot's group. It is right until the rows change. */
  readonly #guessGroup: (slot: number) => unknown;
  readonly #numbers = once(
    () => new Map<unknown, number>(this.#sections.map(({ id }, at) => [id, at])),
  );

  constructor(
    listing: Listing,
    sections: readonly Section[],
    linked: LinkedRows,
    guessGroup: (slot: number) => unknown,
  ) {
    this.#listing = listing;
    this.#sections = sections;
    this.#linked = linked;
    this.#guessGroup = guessGroup;
    this.parentField = linked.field;
    this.#starts = new Uint32Array(sections.length);
    let length = 0;
    sections.forEach(({ members, showsMembers }, number) => {
      this.#starts[number] = length;
      length += 1 + (showsMembers ? members.length : 0);
    });
    this.length = length;
  }

  slice(start: number, end: number): unknown[] {
    const starts = this.#starts;
    const rows: unknown[] = [];
    let number = Math.max(0, lowerBound(0, starts.length, (at) => starts[at]! <= start) - 1);
    for (; number < starts.length && starts[number]! < end; number++) {
      const { id, row, members, showsMembers } = this.#sections[number]!;
      const first = starts[number]! + 1;
      if (first > start) rows.push(row);
      if (!showsMembers) continue;
      const slots = members.slice(
        Math.max(0, start - first),
        Math.min(members.length, end - first),
      );
      for (const slot of slots) rows.push(this.#linked.link(this.#listing.rows.at(slot), id));
    }
    return rows;
  }

  indexOf(id: unknown): number {
    const own = typeof id === 'string' ? this.#numbers().get(id) : undefined;
    if (own !== undefined) return this.#starts[own]!;
    const { found, rows } = this.#listing;
    const slot = rows.slotOf(id);
    if (slot < 0 || !isFound(found, slot)) return NONE;

    const locator = locatorOf(found, slot);
    const indexIn = (number: number): number => {
      const { members, showsMembers } = this.#sections[number]!;
      const index = showsMembers ? members.indexOf(slot, locator) : NONE;
      return index === NONE ? NONE : this.#starts[number]! + 1 + index;
    };
    const guess = this.#numbers().get(this.#guessGroup(slot));
    let index = guess === undefined ? NONE : indexIn(guess);
    for (let number = 0; index === NONE && number < this.#sections.length; number++)
      index = indexIn(number);
    return index;
  }

  placeOf(row: unknown): RowPlace {
    if (isGroupRow(row)) return { level: row._group.depth, hasChildren: true };
    const group = this.#sectionOf((row as Fields | undefined)?.[this.parentField])?.row;
    return { level: isGroupRow(group) ? group._group.depth + 1 : 0, hasChildren: false };
  }

  *leavesUnder(row: unknown): Iterable<unknown> {
    const { rows } = this.#listing;
    for (const slot of this.#sectionOf(rows.data.ids.idOf(row))?.members ?? []) yield rows.at(slot);
  }

  #sectionOf(id: unknown): Section | undefined {
    return this.#sections[this.#numbers().get(id) ?? NONE];
  }
}
