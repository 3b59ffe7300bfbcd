import { inSteps, type Work } from '@rowpipe/common';
import type { Grouping } from '../plan/summaries';
import { isFound, locatorOf } from '../query/found';
import { CHANGES_PER_STEP } from '../query/patch';
import { BLOCK_SIZE } from '../rows/blocks';
import { ChunkedList, EMPTY_LIST } from '../rows/chunked-list';
import { Ledger } from './ledger';
import { changesBetween, eachSlot, type Listing } from './listing';
import { Partition, type Group } from './partition';

/** The groups of a listing. A level is split when its parent is first opened, and then follows each change. */
export class GroupTree {
  readonly grouping: Grouping;
  listing: Listing;
  root: Partition | undefined;
  readonly #ledger: Ledger;
  /** For each level, the group of each slot. */
  readonly #groupOf: Group[][];

  constructor(grouping: Grouping, listing: Listing) {
    this.grouping = grouping;
    this.listing = listing;
    this.#ledger = new Ledger(grouping.aggregates, listing.rows);
    const size = listing.rows.blockCount * BLOCK_SIZE;
    this.#groupOf = grouping.levels.map(() => new Array<Group>(size));
  }

  /** The innermost group that a slot was last put in. */
  leafGroupOf(slot: number): Group | undefined {
    return this.#groupOf.at(-1)![slot];
  }

  /** Splits some rows into the groups of one level. */
  *split(members: ChunkedList, depth: number): Work<Partition> {
    const { rows } = this.listing;
    const partition = new Partition(this.grouping.levels[depth]!, depth);
    const groupOf = this.#groupOf[depth]!;
    const slots = new Map<Group, number[]>();
    const create = (key: unknown): Group => {
      const group = this.#createGroup(key);
      slots.set(group, []);
      return group;
    };

    yield* eachSlot(members, (slot) => {
      const row = rows.at(slot);
      const group = partition.groupOf(row, create);
      groupOf[slot] = group;
      slots.get(group)!.push(slot);
      if (depth === 0) this.#ledger.read(slot, row);
      this.#ledger.count(group.tallies, slot, 'add');
    });
    for (const [group, own] of slots) {
      group.members = ChunkedList.from(new Uint32Array(own));
      partition.changed.add(group);
      if (partition.changed.size % 256 === 0) yield;
    }
    return partition;
  }

  /** Moves the changed rows between groups. It returns false if the listing is too different for that. */
  *follow(next: Listing): Work<boolean> {
    const old = this.listing;
    if (old === next) return true;
    const changed = old.found.order === next.found.order && changesBetween(old, next);
    if (!changed) return false;

    const eachChanged = (visit: (slot: number) => void): Work =>
      inSteps(
        changed.length,
        (from, to) => changed.slice(from, to).forEach(visit),
        CHANGES_PER_STEP,
      );
    yield* eachChanged((slot) => isFound(old.found, slot) && this.#remove(slot));
    this.listing = next;
    yield* eachChanged((slot) => isFound(next.found, slot) && this.#insert(slot));
    return true;
  }

  /** Brings a changed group's members, value and aggregates up to date. */
  *sumUp(group: Group, partition: Partition): Work {
    const { rows } = this.listing;
    group.members = group.draft?.toList() ?? group.members;
    group.draft = undefined;
    if (group.members.length === 0) return;
    group.value = partition.valueOf(rows.at(group.members.at(0)));
    group.aggregates = yield* this.#ledger.sumUp(group.tallies, group.members, rows);
  }

  #createGroup(key: unknown): Group {
    const tallies = this.#ledger.createTallies();
    return { key, members: EMPTY_LIST, tallies, value: null, aggregates: {} };
  }

  #remove(slot: number): void {
    const locator = locatorOf(this.listing.found, slot);
    for (let partition = this.root; partition;) {
      const group: Group = this.#groupOf[partition.depth]![slot]!;
      group.draft ??= group.members.edit();
      group.draft.remove(slot, locator);
      this.#ledger.count(group.tallies, slot, 'remove');
      partition.changed.add(group);
      partition = group.children;
    }
  }

  #insert(slot: number): void {
    const locator = locatorOf(this.listing.found, slot);
    const row = this.listing.rows.at(slot);
    this.#ledger.read(slot, row);
    for (let partition = this.root; partition;) {
      const group: Group = partition.groupOf(row, (key) => this.#createGroup(key));
      this.#groupOf[partition.depth]![slot] = group;
      group.draft ??= group.members.edit();
      group.draft.insert(slot, locator);
      this.#ledger.count(group.tallies, slot, 'add');
      partition.changed.add(group);
      partition = group.children;
    }
  }
}
