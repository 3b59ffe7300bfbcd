import { lowerBound, sortInSteps, type Fields, type Work } from '@rowpipe/common';
import type { Level } from 'grouptabular/internal';
import type { Section } from '../outline/group-outline';
import { EMPTY_LIST, type ChunkedList, type ListDraft } from '../rows/chunked-list';
import type { Tally } from './tally';

/** The rows that share a value. It is changed in place, and outlines copy what they need. */
export interface Group {
  key: unknown;
  members: ChunkedList;
  /** `members` with the changes that have not been summed up yet. */
  draft?: ListDraft;
  /** A small group has none, and is summed up from its rows. */
  tallies?: Tally[];
  /** The next level, once the group has been opened. */
  children?: Partition;
  /** The first member's value, and the aggregates, as of the last layout. */
  value: unknown;
  aggregates?: Fields;
  section?: Section;
  isChanged: boolean;
}

/** The groups of one level under one parent. */
export class Partition {
  readonly level: Level;
  readonly depth: number;
  /** The groups whose rows have changed since they were last put in order. */
  changed: Group[] = [];
  /** What the groups' rows were last made for. */
  laidOutFor: { parentId: string | undefined; isExpanded: unknown } | undefined;
  readonly #keyOf: (value: unknown) => unknown;
  readonly #groups = new Map<unknown, Group>();
  #ordered: Group[] = [];

  constructor(level: Level, depth: number) {
    this.level = level;
    this.depth = depth;
    this.#keyOf = level.createKeys();
  }

  get ordered(): readonly Group[] {
    return this.#ordered;
  }

  /** What a row is grouped by. All blanks are `null`. */
  valueOf(row: unknown): unknown {
    const value = this.level.field.read(row);
    return this.level.isBlank(value) ? null : value;
  }

  /** The group that a row belongs to, which is made if there is none. */
  groupOf(row: unknown): Group {
    const value = this.valueOf(row);
    const key = value === null ? null : this.#keyOf(value);
    let group = this.#groups.get(key);
    if (!group) {
      group = { key, members: EMPTY_LIST, value, isChanged: false };
      this.#groups.set(key, group);
    }
    return group;
  }

  /** Notes that a group changes, and returns its members to be edited. */
  edit(group: Group): ListDraft {
    if (!group.isChanged) this.changed.push(group);
    group.isChanged = true;
    group.draft ??= group.members.edit();
    return group.draft;
  }

  /** Drops the changed groups that are empty, and moves the others to their places. */
  *reorder(locatorOf: (group: Group) => (other: Group) => number): Work {
    if (this.changed.length === 0) return;
    const moved: Group[] = [];
    for (const group of this.changed) {
      if (group.members.length > 0) moved.push(group);
      else this.#groups.delete(group.key);
    }
    const kept = this.#ordered.filter((group) => !group.isChanged);
    const indexes = yield* sortInSteps([...moved.keys()], (a, b) =>
      locatorOf(moved[b]!)(moved[a]!),
    );

    const ordered: Group[] = [];
    let next = 0;
    for (const [count, index] of indexes.entries()) {
      const group = moved[index]!;
      const compare = next < kept.length ? locatorOf(group) : undefined;
      const end = compare ? lowerBound(next, kept.length, (at) => compare(kept[at]!) < 0) : next;
      while (next < end) ordered.push(kept[next++]!);
      ordered.push(group);
      if (count % 256 === 255) yield;
    }
    this.#ordered = ordered.concat(kept.slice(next));
    for (const group of this.changed) group.isChanged = false;
    this.changed = [];
  }
}
