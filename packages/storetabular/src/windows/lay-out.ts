import { NONE } from '@rowpipe/common';
import { insertionQueue, type Edits, type Insertion } from '../loading/edits';
import { arrivalsOf, hiddenRowsOf } from './edited-rows';
import { forestOf } from './forest';
import {
  childPathOf,
  rowInPlace,
  sizeOf,
  type Branch,
  type Entry,
  type GapEntry,
  type ItemEntry,
  type Layout,
  type Lists,
  type Spanning,
} from './layout';
import { EMPTY_LIST, isLoaded, type Item, type RowItem, type Window } from './list';
import { endOf } from './seams';
import { listKeyOf, ROOT_KEY } from './shape';

/** What one list shows. */
interface Contents {
  windows: readonly Window[];
  /** The offset up to which each item that is not loaded has a placeholder. */
  end: number;
  /** One more placeholder stands for the rest. */
  hasTail: boolean;
  isEndLoaded: boolean;
  /** In a searched tree, the window that its rows were found through. */
  origin?: Window;
}

type Place = Pick<ItemEntry, 'branch' | 'window' | 'offset'>;

/** Walks the open lists from the top, and adds an entry for each item and each gap. */
class LayoutBuilder {
  readonly entries: Entry[] = [];
  readonly entryOf = new Map<unknown, ItemEntry>();
  readonly branches = new Map<string, Branch>();
  readonly rows: unknown[] = [];
  length = 0;

  readonly #lists: Lists;
  readonly #isExpanded: (id: unknown) => boolean;
  readonly #edits: Edits;
  readonly #spanning: Spanning;
  readonly #arrivals: ReadonlyMap<string, Insertion[]>;
  readonly #forest: ReadonlyMap<string, RowItem[]> | undefined;

  constructor(
    lists: Lists,
    isExpanded: (id: unknown) => boolean,
    edits: Edits,
    spanning: Spanning,
  ) {
    const { shape, byKey } = lists;
    this.#lists = lists;
    this.#isExpanded = isExpanded;
    this.#edits = edits;
    this.#spanning = spanning;
    this.#arrivals = arrivalsOf(lists, edits);
    if (shape.kind === 'searched tree')
      this.#forest = forestOf(byKey.get(ROOT_KEY) ?? EMPTY_LIST, shape);
  }

  addList(branch: Branch): void {
    const { windows, end, hasTail, isEndLoaded, origin } = this.#contentsOf(branch);
    const queue = insertionQueue(this.#arrivals.get(branch.key) ?? [], this.#edits.idOf);
    this.branches.set(branch.key, branch);

    const newRowsBefore = new Map<Item, unknown[]>();
    if (this.#arrivals.has(branch.key)) {
      for (const item of windows.flatMap(({ items }) => items))
        if (item) newRowsBefore.set(item, queue.takeBefore(item.id));
    }
    // New rows with no neighbor here go to the end if that is loaded, and otherwise where they can be seen.
    if (!isEndLoaded) this.#addNewRows(queue.rest(), branch);

    let next = 0;
    for (const window of windows) {
      this.#addGap('gap', branch, next, window.offset);
      for (const [index, item] of window.items.entries()) {
        if (!item) continue;
        this.#addNewRows(newRowsBefore.get(item) ?? [], branch);
        const row = 'row' in item ? rowInPlace(item, this.#lists.shape, this.#edits) : item;
        const place = { branch, window: origin ?? window, offset: window.offset + index };
        if (row !== undefined) this.#addItem(item, row, place);
      }
      next = Math.max(next, endOf(window));
    }
    this.#addNewRows(queue.rest(), branch);
    if (!origin) this.#addGap('gap', branch, next, end);
    if (hasTail) this.#addGap('tail', branch, end, end + 1);
  }

  #contentsOf({ key, parent, expectedCount }: Branch): Contents {
    const { shape, byKey } = this.#lists;
    const list = byKey.get(key) ?? EMPTY_LIST;
    const count = isLoaded(list) ? list.count : expectedCount;
    const hasMoreThan = (end: number): boolean => count === undefined || count > end;

    const found = this.#forest?.get(key);
    if (found) {
      return {
        windows: [{ offset: 0, items: found, epoch: 0 }],
        end: list.end,
        hasTail: !parent && isLoaded(list) && hasMoreThan(list.end),
        isEndLoaded: true,
        origin: byKey.get(ROOT_KEY)?.windows[0],
      };
    }

    const { windows, failures, isSequential } = list;
    const hasFailed = failures.length > 0 && !isLoaded(list);
    const maySpan = this.#spanning === 'all' || (this.#spanning === 'top level' && !parent);
    const end = maySpan && count !== undefined && !isSequential && !hasFailed ? count : list.end;
    // The table's own `isLoading` and `hasNext` speak for a flat list, and for a top level that is still empty.
    const mayHaveTail = parent !== undefined || (shape.kind !== 'flat' && isLoaded(list));
    const loadedEnd = windows.length > 0 ? endOf(windows.at(-1)!) : 0;
    return {
      windows,
      end,
      hasTail: mayHaveTail && hasMoreThan(end),
      isEndLoaded: count === loadedEnd,
    };
  }

  #addItem(item: Item, row: unknown, place: Place): void {
    const { kind } = this.#lists.shape;
    // Parents that form a circle would be opened for ever.
    if (item.id != null && this.entryOf.has(item.id) && kind !== 'flat') return;
    const isGroup = 'group' in item;
    const path = childPathOf(item, place.branch);
    const isTree = kind === 'tree' || kind === 'searched tree';
    const hasChildren =
      isGroup || (isTree && (Boolean(item.childCount) || this.#arrivals.has(listKeyOf(path))));
    const rowIndex = isGroup ? NONE : this.rows.push(row) - 1;
    const entry: ItemEntry = {
      type: 'item',
      start: this.length,
      item,
      rowIndex,
      hasChildren,
      ...place,
    };
    this.#add(entry);
    if (item.id != null) this.entryOf.set(item.id, entry);
    if (!hasChildren || !this.#isExpanded(item.id)) return;

    this.addList({
      key: listKeyOf(path),
      path,
      parent: entry,
      level: place.branch.level + 1,
      expectedCount: this.#childCountOf(item, path),
    });
  }

  /** A group knows the number of its rows, but not that of its subgroups. */
  #childCountOf(item: Item, path: readonly unknown[]): number | undefined {
    if ('row' in item) return item.childCount ?? 0;
    return path.length === this.#lists.shape.levels.length ? item.group.count : undefined;
  }

  #addNewRows(rows: readonly unknown[], branch: Branch): void {
    const place = { branch, window: undefined, offset: NONE };
    for (const row of rows) this.#addItem({ id: this.#edits.idOf(row), row }, row, place);
  }

  #addGap(type: GapEntry['type'], branch: Branch, offset: number, end: number): void {
    if (end > offset) this.#add({ type, start: this.length, length: end - offset, branch, offset });
  }

  #add(entry: Entry): void {
    this.entries.push(entry);
    this.length += sizeOf(entry);
  }
}

/** Arranges what is loaded, and the gaps in it, as the rows of the screen. */
export function layOut(
  lists: Lists,
  isExpanded: (id: unknown) => boolean,
  edits: Edits,
  spanning: Spanning,
): Layout {
  const builder = new LayoutBuilder(lists, isExpanded, edits, spanning);
  builder.addList({
    key: ROOT_KEY,
    path: [],
    parent: undefined,
    level: 0,
    expectedCount: undefined,
  });
  const { entries, length, entryOf, branches } = builder;
  const rows = builder.rows.concat(hiddenRowsOf(lists, edits, entryOf.keys()));
  return { ...lists, entries, length, entryOf, rows, branches };
}
