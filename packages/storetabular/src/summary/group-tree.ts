import { inSteps, type Work } from '@rowpipe/common';
import type { Grouping } from '../plan/summaries';
import { isFound, locatorOf } from '../query/found';
import { CHANGES_PER_STEP } from '../query/patch';
import type { ChunkedList } from '../rows/chunked-list';
import { SlotMap } from '../rows/slot-map';
import { Ledger } from './ledger';
import { changesBetween, eachMatch, eachSlot, type Listing } from './listing';
import { Partition, type Group } from './partition';

/** A group with no more rows than this is summed up from scratch after each change. */
const MAX_UNTALLIED = 64;

/** The groups of a listing. A level is split when its parent is first opened, and then follows each change. */
export class GroupTree {
  readonly grouping: Grouping;
  listing: Listing;
  root: Partition | undefined;
  readonly #ledger: Ledger;
  /** For each level, the group of each slot. */
  readonly #groupOf: SlotMap<Group>[];

  constructor(grouping: Grouping, listing: Listing) {
    this.grouping = grouping;
    this.listing = listing;
    this.#ledger = new Ledger(grouping.aggregates);
    this.#groupOf = grouping.levels.map(() => new SlotMap());
  }

  /** The innermost group that a slot was last put in. */
  leafGroupOf(slot: number): Group | undefined {
    return this.#groupOf.at(-1)!.get(slot);
  }

  /** Splits some rows into the groups of one level. */
  *split(members: ChunkedList, depth: number): Work<Partition> {
    const { rows } = this.listing;
    const partition = new Partition(this.grouping.levels[depth]!, depth);
    const groupOf = this.#groupOf[depth]!;
    const assign = (slot: number): void => {
      const row = rows.at(slot);
      groupOf.set(slot, partition.groupOf(row));
      if (depth === 0) this.#ledger.read(slot, row);
    };
    yield* depth === 0 ? eachMatch(this.listing, assign) : eachSlot(members, assign);
    // Groups are then listed as their first rows come, which is often their final order.
    yield* eachSlot(members, (slot) => partition.edit(groupOf.get(slot)!).append(slot));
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

  /** Brings a changed group's members, value and aggregates up to date. For a large group, it returns work to do. */
  sumUp(group: Group, partition: Partition): Work | undefined {
    const { rows } = this.listing;
    const members = group.draft!.toList();
    group.members = members;
    group.draft = undefined;
    if (members.length === 0) return undefined;
    group.value = partition.valueOf(rows.at(members.at(0)));
    if (group.tallies || members.length > MAX_UNTALLIED) return this.#tally(group);
    group.aggregates = this.#ledger.sumUpFew(members, rows);
    return undefined;
  }

  *#tally(group: Group): Work {
    const ledger = this.#ledger;
    const tallies = group.tallies ?? ledger.createTallies();
    if (!group.tallies && tallies.length > 0)
      yield* eachSlot(group.members, (slot) => ledger.count(tallies, slot, 'add'));
    group.tallies = tallies;
    group.aggregates = yield* ledger.sumUp(tallies, group.members, this.listing.rows);
  }

  #remove(slot: number): void {
    const locator = locatorOf(this.listing.found, slot);
    for (let partition = this.root; partition;) {
      const group: Group = this.#groupOf[partition.depth]!.get(slot)!;
      partition.edit(group).remove(slot, locator);
      if (group.tallies) this.#ledger.count(group.tallies, slot, 'remove');
      partition = group.children;
    }
  }

  #insert(slot: number): void {
    const locator = locatorOf(this.listing.found, slot);
    const row = this.listing.rows.at(slot);
    this.#ledger.read(slot, row);
    for (let partition = this.root; partition;) {
      const group: Group = partition.groupOf(row);
      this.#groupOf[partition.depth]!.set(slot, group);
      partition.edit(group).insert(slot, locator);
      if (group.tallies) this.#ledger.count(group.tallies, slot, 'add');
      partition = group.children;
    }
  }
}
