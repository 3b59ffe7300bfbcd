import {
  isEqual,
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

/** Gives a group the section that it has now. A row that shows the same stays the same object, and is not redrawn. */
function updateSection(
  group: Group,
  { level, depth }: Partition,
  layout: Layout,
  parentId?: string,
): void {
  const { value, members, aggregates = {}, section } = group;
  const id = groupIdOf(level, value, depth, parentId);
  const info: GroupInfo = { property: level.property, value, count: members.length, depth };
  const isOpen = layout.isExpanded(id);
  const row = toGroupRow(
    { id, parentId, showingChildren: isOpen, info, aggregates },
    layout.fields,
  );
  group.section = {
    id,
    row: section && isEqual(row, section.row) ? section.row : row,
    members,
    isOpen,
    showsMembers: isOpen && depth === layout.tree.grouping.levels.length - 1,
  };
}

/** Groups follow the sort if it is by an aggregate, and otherwise their first rows. */
function groupLocators({
  grouping,
  listing,
}: GroupTree): (group: Group) => (other: Group) => number {
  return (group) => {
    const compareRow = grouping.order && compareRowsTo(grouping.order, group.section!.row);
    const compareFirst = locatorOf(listing.found, group.members.at(0));
    return (other) => compareRow?.(other.section!.row) || compareFirst(other.members.at(0));
  };
}

/** Adds the sections of one level. This recurses over the levels, never over the data. */
function* layOut(partition: Partition, layout: Layout, parentId?: string): Work {
  const { tree, sections, isExpanded } = layout;
  let count = 0;
  for (const group of partition.changed) {
    const work = tree.sumUp(group, partition);
    if (work) yield* work;
    if (group.members.length > 0) updateSection(group, partition, layout, parentId);
    if (++count % GROUPS_PER_STEP === 0) yield;
  }
  yield* partition.reorder(groupLocators(tree));

  const last = partition.laidOutFor ?? { parentId, isExpanded };
  partition.laidOutFor = { parentId, isExpanded };
  for (const group of partition.ordered) {
    const { id, isOpen } = group.section!;
    const isOutdated =
      last.parentId !== parentId || (last.isExpanded !== isExpanded && isOpen !== isExpanded(id));
    if (isOutdated) updateSection(group, partition, layout, parentId);

    const section = group.section!;
    sections.push(section);
    if (section.isOpen && !section.showsMembers) {
      group.children ??= yield* tree.split(group.members, partition.depth + 1);
      yield* layOut(group.children, layout, section.id);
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
      (slot) => tree.leafGroupOf(slot)?.section?.id,
    );
  }
}
