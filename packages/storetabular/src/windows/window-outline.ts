import {
  getField,
  isPlaceholderRow,
  lowerBound,
  NONE,
  withField,
  type Fields,
  type PlaceholderInfo,
} from '@rowpipe/common';
import { toGroupRow } from 'grouptabular/internal';
import { LinkedRows } from '../outline/group-outline';
import { ROOT_LEAF, type Outline, type Roots, type RowPlace } from '../outline/outline';
import { ID_AGGREGATE } from '../plan/id-aggregate';
import { GROUP_LINK } from '../summary/group-link';
import { shownValueOf } from './fetch-window';
import {
  childPathOf,
  sizeOf,
  type Entry,
  type GapEntry,
  type ItemEntry,
  type Layout,
} from './layout';
import { MAX_LEAVES } from './leaves';
import { EMPTY_LIST, type GroupItem, type Item } from './list';
import { entriesIn, isPaused, type Pacing } from './needs';
import { listKeyOf } from './shape';

/** A placeholder's id names its list and its offset, so it also finds the row that takes its place. */
const PLACEHOLDER_ID = /^placeholder (\d+) (.*)$/s;

/** The rows of the top level, for pages that count roots. */
export function rootsOf({ entries }: Layout): Roots {
  const top = entries.filter(({ branch }) => branch.level === 0);
  const firsts: number[] = [];
  let length = 0;
  for (const entry of top) {
    firsts.push(length);
    length += sizeOf(entry);
  }
  return {
    length,
    at(root) {
      const index = lowerBound(0, top.length, (at) => firsts[at]! <= root) - 1;
      return top[index]!.start + root - firsts[index]!;
    },
  };
}

/** What keeps a row the same object from one outline to the next, so that it is not drawn again. */
export class DrawnRows {
  readonly groups = new WeakMap<GroupItem, Fields>();
  #linked: LinkedRows | undefined;

  linkedBy(field: string): LinkedRows {
    if (this.#linked?.field !== field) this.#linked = new LinkedRows(field);
    return this.#linked;
  }
}

export interface OutlineParts {
  layout: Layout;
  /** The layout's `rows`, with their computed cells. */
  rows: readonly unknown[];
  /** By the id of a group or a tree row, all the data rows under it, where its checkbox has loaded them. */
  leaves: ReadonlyMap<unknown, readonly unknown[]>;
  pacing: Pacing;
  isExpanded(id: unknown): boolean;
  drawn: DrawnRows;
}

/** The rows of a table that is loaded in windows, with placeholders for those that are not. */
export class WindowOutline implements Outline {
  readonly length: number;
  readonly parentField: string;
  readonly roots: Roots | undefined;
  readonly #parts: OutlineParts;

  constructor(parts: OutlineParts) {
    const { layout } = parts;
    const { kind, fields } = layout.shape;
    const hasOwnParents =
      kind === 'groups' && layout.rows.some((row) => fields.parentOf(row) !== undefined);
    this.#parts = parts;
    this.length = layout.length;
    this.parentField = hasOwnParents ? GROUP_LINK : fields.parentField;
    this.roots = kind === 'tree' || kind === 'searched tree' ? rootsOf(layout) : undefined;
  }

  slice(start: number, end: number): unknown[] {
    const rows: unknown[] = [];
    for (const entry of entriesIn(this.#parts.layout, { start, end })) {
      const last = Math.min(end, entry.start + sizeOf(entry));
      for (let index = Math.max(start, entry.start); index < last; index++)
        rows.push(entry.type === 'item' ? this.#rowOf(entry) : this.#placeholderOf(entry, index));
    }
    return rows;
  }

  /** The groups and the rows that are shown, with no placeholders. */
  loadedRows(): unknown[] {
    return this.#parts.layout.entries.flatMap((entry) =>
      entry.type === 'item' ? [this.#rowOf(entry)] : [],
    );
  }

  indexOf(id: unknown): number {
    const { entryOf, entries } = this.#parts.layout;
    const match = typeof id === 'string' && !entryOf.has(id) && PLACEHOLDER_ID.exec(id);
    if (!match) return entryOf.get(id)?.start ?? NONE;
    const offset = Number(match[1]);
    const holds = (entry: Entry): boolean =>
      entry.offset <= offset &&
      offset < entry.offset + sizeOf(entry) &&
      entry.branch.key === match[2];
    const entry = entries.find(holds);
    return entry ? entry.start + offset - entry.offset : NONE;
  }

  placeOf(row: unknown): RowPlace {
    if (isPlaceholderRow(row)) return { level: row._placeholder.level, hasChildren: false };
    const entry = this.#entryOf(row);
    return entry ? { level: entry.branch.level, hasChildren: entry.hasChildren } : ROOT_LEAF;
  }

  /** A placeholder among them stands for all that are not loaded. */
  *leavesUnder(row: unknown): Iterable<unknown> {
    const entry = this.#entryOf(row);
    if (entry) yield* this.#leavesOf(entry.item, entry.branch.path, new Set());
  }

  isTooLargeToSelect(row: unknown): boolean {
    const item = this.#entryOf(row)?.item;
    return (
      item !== undefined &&
      ('group' in item ? item.group.count : (item.childCount ?? 0)) > MAX_LEAVES
    );
  }

  *#leavesOf(parent: Item, above: readonly unknown[], seen: Set<Item>): Generator<unknown> {
    const { layout, leaves } = this.#parts;
    if (leaves.has(parent.id)) return yield* leaves.get(parent.id)!;
    if (seen.has(parent)) return;
    seen.add(parent);
    const path = childPathOf(parent, { path: above });
    const { windows, count } = layout.byKey.get(listKeyOf(path)) ?? EMPTY_LIST;
    const items = windows.flatMap((window) => window.items);
    for (const item of items) {
      if (!item) continue;
      if ('group' in item || item.childCount) yield* this.#leavesOf(item, path, seen);
      else yield item.row;
    }
    if (items.length < (count ?? Infinity)) yield { _placeholder: { status: 'loading', level: 0 } };
  }

  #entryOf(row: unknown): ItemEntry | undefined {
    const { entryOf, shape } = this.#parts.layout;
    return entryOf.get(shape.fields.idOf(row));
  }

  #rowOf(entry: ItemEntry): unknown {
    const { rows, layout, drawn } = this.#parts;
    const { item, branch, rowIndex } = entry;
    if ('group' in item) return this.#groupRowOf(item, entry);
    if (layout.shape.kind !== 'groups') return rows[rowIndex];
    return drawn.linkedBy(this.parentField).link(rows[rowIndex], branch.parent!.item.id as string);
  }

  #groupRowOf(item: GroupItem, { branch }: ItemEntry): Fields {
    const { layout, isExpanded, drawn } = this.#parts;
    const { id, group } = item;
    const { parentField } = this;
    const parentId = branch.parent?.item.id as string | undefined;
    const showingChildren = isExpanded(id);
    const known = drawn.groups.get(item);
    if (known?.showingChildren === showingChildren && known[parentField] === parentId) return known;

    const { idField } = layout.shape.fields;
    const level = layout.shape.levels[branch.level]!;
    const value = shownValueOf(group.values[0], level);
    const info = { property: level.property, value, count: group.count, depth: branch.level };
    const ofIds = getField(group.aggregates, idField);
    const aggregates =
      ofIds === undefined ? group.aggregates : withField(group.aggregates, ID_AGGREGATE, ofIds);
    const row = toGroupRow(
      { id, parentId, showingChildren, info, aggregates },
      { idField, parentField },
    );
    drawn.groups.set(item, row);
    return row;
  }

  #placeholderOf({ type, branch, start, offset: first }: GapEntry, index: number): Fields {
    const { layout, pacing } = this.#parts;
    const list = layout.byKey.get(branch.key) ?? EMPTY_LIST;
    const offset = first + index - start;
    const error = list.failures.find(
      (span) => span.offset <= offset && offset < span.offset + span.limit,
    )?.error;
    const isWaiting = type === 'tail' && isPaused(list, pacing);
    const parentId = branch.parent?.item.id as PlaceholderInfo['parentId'];
    const status = error ? 'failed' : isWaiting ? 'more' : 'loading';
    const info: PlaceholderInfo = { status, error, parentId, level: branch.level };
    return {
      [layout.shape.fields.idField]: `placeholder ${offset} ${branch.key}`,
      _placeholder: info,
    };
  }
}
