import {
  isEqual,
  type Fields,
  type GroupInfo,
  type TreeFields,
  type TreeOptions,
  type Work,
} from '@rowpipe/common';
import { groupIdOf, toGroupRow } from 'grouptabular/internal';
import { GroupOutline, LinkedRows, type Section } from '../outline/group-outline';
import { compareRowsTo } from '../plan/order';
import type { Grouping } from '../plan/summaries';
import { locatorOf } from '../query/found';
import { GroupLink } from './group-link';
import { GroupTree } from './group-tree';
import type { Listing } from './listing';
import type { Group, Partition } from './partition';

const GROUPS_PER_STEP = 256;

interface Layout {
  tree: GroupTree;
  fields: Required<TreeOptions>;
  isExpanded(id: unknown): boolean;
  sections: Section[];
}

/** Gives a group the row that it has now. One that shows the same stays the same object, and is not redrawn. */
function updateRow(
  group: Group,
  { level, depth }: Partition,
  layout: Layout,
  parentId?: string,
): void {
  const { value, aggregates } = group;
  const id = groupIdOf(level, value, depth, parentId);
  const info: GroupInfo = { property: level.property, value, count: group.members.length, depth };
  const showingChildren = layout.isExpanded(id);
  const row = toGroupRow({ id, parentId, showingChildren, info, aggregates }, layout.fields);
  if (!group.row || !isEqual(row, group.row)) group.row = row;
}

/** Groups follow the sort if it is by an aggregate, and otherwise their first rows. */
function groupLocators({
  grouping,
  listing,
}: GroupTree): (group: Group) => (other: Group) => number {
  return (group) => {
    const compareRow = grouping.order && compareRowsTo(grouping.order, group.row);
    const compareFirst = locatorOf(listing.found, group.members.at(0));
    return (other) => compareRow?.(other.row) || compareFirst(other.members.at(0));
  };
}

/** Adds the sections of one level. This recurses over the levels, never over the data. */
function* layOut(partition: Partition, layout: Layout, parentId?: string): Work {
  const { tree, fields, sections, isExpanded } = layout;
  const { depth } = partition;
  let count = 0;
  for (const group of partition.changed) {
    yield* tree.sumUp(group, partition);
    if (group.members.length > 0) updateRow(group, partition, layout, parentId);
    if (++count % GROUPS_PER_STEP === 0) yield;
  }
  yield* partition.reorder(groupLocators(tree));

  const isInnermost = depth === tree.grouping.levels.length - 1;
  for (const group of partition.ordered) {
    const old: Fields = group.row!;
    const isCurrent =
      old[fields.parentField] === parentId &&
      old.showingChildren === isExpanded(old[fields.idField]);
    if (!isCurrent) updateRow(group, partition, layout, parentId);

    const row = group.row!;
    const isOpen = row.showingChildren === true;
    const id = row[fields.idField] as string;
    sections.push({ id, row, members: group.members, showsMembers: isOpen && isInnermost });
    if (isOpen && !isInnermost) {
      group.children ??= yield* tree.split(group.members, depth + 1);
      yield* layOut(group.children, layout, id);
    }
    if (++count % GROUPS_PER_STEP === 0) yield;
  }
}

/** Groups the matching rows, at a cost that follows the changes since the last time. */
export class Grouper {
  readonly #link = new GroupLink();
  #last: { tree: GroupTree; linked: LinkedRows } | undefined;

  *outline(
    grouping: Grouping,
    listing: Listing,
    { idField, parentField: ownField }: TreeFields,
    isExpanded: Layout['isExpanded'],
  ): Work<GroupOutline> {
    const parentField = yield* this.#link.fieldFor(listing, ownField);
    const last = this.#last?.linked.field === parentField ? this.#last : undefined;
    // If this work is cancelled, the groups are half changed, and must not be used again.
    this.#last = undefined;

    const isFollowed = last?.tree.grouping === grouping && (yield* last.tree.follow(listing));
    const tree = isFollowed ? last.tree : new GroupTree(grouping, listing);
    tree.root ??= yield* tree.split(listing.found.list, 0);
    const sections: Section[] = [];
    yield* layOut(tree.root, { tree, fields: { idField, parentField }, isExpanded, sections });

    const linked = last?.linked ?? new LinkedRows(parentField);
    this.#last = { tree, linked };
    return new GroupOutline(
      listing,
      sections,
      linked,
      (slot) => tree.leafGroupOf(slot)?.row?.[idField],
    );
  }
}
