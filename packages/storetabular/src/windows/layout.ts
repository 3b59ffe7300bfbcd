// Arranges what is loaded, and the gaps in it, as the rows of the screen.
import { NONE } from '@rowpipe/common';
import { insertionQueue, type Edits, type Insertion } from '../loading/edits';
import { forestOf } from './forest';
import {
  EMPTY_LIST,
  endOf,
  isLoaded,
  type Item,
  type List,
  type RowItem,
  type Window,
} from './list';
import { homeOf, listKeyOf, ROOT_KEY, type Shape } from './shape';

/** All that is loaded for one shape. */
export interface Lists {
  shape: Shape;
  byKey: ReadonlyMap<string, List>;
}

/** A list's place in the table. */
export interface Branch {
  key: string;
  /** The values of the groups around it, or the id of its parent row. */
  path: readonly unknown[];
  parent: ItemEntry | undefined;
  level: number;
  /** How many items its parent says that it has. */
  expectedCount: number | undefined;
}

export interface ItemEntry {
  type: 'item';
  /** Its index on the screen. */
  start: number;
  branch: Branch;
  item: Item;
  /** A row that the user has added has none. */
  window: Window | undefined;
  /** Its index in the list, and in the layout's `rows`. Either may be `NONE`. */
  offset: number;
  rowIndex: number;
  hasChildren: boolean;
}

/** Items that are not loaded. A tail is one row that stands for all the rest of a list. */
export interface GapEntry {
  type: 'gap' | 'tail';
  start: number;
  length: number;
  branch: Branch;
  offset: number;
}

export type Entry = ItemEntry | GapEntry;

export interface Layout extends Lists {
  entries: readonly Entry[];
  length: number;
  entryOf: ReadonlyMap<unknown, ItemEntry>;
  /** Every loaded data row with its edits: first those that are shown, and then those in closed lists. */
  rows: readonly unknown[];
  /** The lists that are open. */
  branches: ReadonlyMap<string, Branch>;
}

/** Which lists have a placeholder for each item. The others end in a tail. */
export type Spanning = 'all' | 'top level' | 'none';

export const sizeOf = (entry: Entry): number => (entry.type === 'item' ? 1 : entry.length);

export const childPathOf = (item: Item, { path }: Pick<Branch, 'path'>): unknown[] =>
  'group' in item ? [...path, item.group.values[0]] : [item.id];

/** A loaded row with its edits, unless they have taken it out of its list. */
export function rowInPlace({ row }: RowItem, shape: Shape, edits: Edits): unknown {
  const shown = edits.show(row);
  const hasMoved =
    shown !== row && shown !== undefined && homeOf(shown, shape) !== homeOf(row, shape);
  return hasMoved ? undefined : shown;
}

function* rowItemsOf({ byKey }: Lists): Generator<RowItem> {
  for (const { windows } of byKey.values())
    for (const { items, ancestors = [] } of windows)
      for (const item of [...items, ...ancestors]) if (item && 'row' in item) yield item;
}

/** By list, the rows that the user has added to it or moved into it. */
function arrivalsOf(lists: Lists, edits: Edits): Map<string, Insertion[]> {
  const moved = [...rowItemsOf(lists)]
    .filter((item) => rowInPlace(item, lists.shape, edits) === undefined)
    .flatMap(({ row }): Insertion[] =>
      edits.show(row) === undefined ? [] : [{ row: edits.show(row) }],
    );
  const arrivals = new Map<string, Insertion[]>();
  for (const insertion of [...edits.inserted, ...moved]) {
    const home = homeOf(insertion.row, lists.shape);
    if (!arrivals.has(home)) arrivals.set(home, []);
    arrivals.get(home)!.push(insertion);
  }
  return arrivals;
}

export function layOut(
  lists: Lists,
  isExpanded: (id: unknown) => boolean,
  edits: Edits,
  spanning: Spanning,
): Layout {
  const { shape, byKey } = lists;
  const entries: Entry[] = [];
  const entryOf = new Map<unknown, ItemEntry>();
  const branches = new Map<string, Branch>();
  const rows: unknown[] = [];
  const arrivals = edits.isEmpty ? new Map<string, Insertion[]>() : arrivalsOf(lists, edits);
  const root = byKey.get(ROOT_KEY) ?? EMPTY_LIST;
  const forest = shape.kind === 'searched tree' ? forestOf(root, shape) : undefined;
  let length = 0;

  function add(entry: Entry): void {
    entries.push(entry);
    length += sizeOf(entry);
  }

  function addItem(
    item: Item,
    row: unknown,
    place: Pick<ItemEntry, 'branch' | 'window' | 'offset'>,
  ): void {
    // Parents that form a circle would be opened for ever.
    if (item.id != null && entryOf.has(item.id) && shape.kind !== 'flat') return;
    const isGroup = 'group' in item;
    const path = childPathOf(item, place.branch);
    const isTree = shape.kind === 'tree' || forest !== undefined;
    const hasChildren =
      isGroup || (isTree && (Boolean(item.childCount) || arrivals.has(listKeyOf(path))));
    const rowIndex = isGroup ? NONE : rows.push(row) - 1;
    const entry: ItemEntry = { type: 'item', start: length, item, rowIndex, hasChildren, ...place };
    add(entry);
    if (item.id != null) entryOf.set(item.id, entry);
    if (!hasChildren || !isExpanded(item.id)) return;

    const holdsRows = path.length === shape.levels.length;
    const expectedCount = isGroup
      ? holdsRows
        ? item.group.count
        : undefined
      : (item.childCount ?? 0);
    addList({
      key: listKeyOf(path),
      path,
      parent: entry,
      level: place.branch.level + 1,
      expectedCount,
    });
  }

  function addList(branch: Branch): void {
    const { key, parent, expectedCount } = branch;
    const list = byKey.get(key) ?? EMPTY_LIST;
    const queue = insertionQueue(arrivals.get(key) ?? [], edits.idOf);
    const addNew = (added: readonly unknown[]): void => {
      for (const row of added)
        addItem({ id: edits.idOf(row), row }, row, { branch, window: undefined, offset: NONE });
    };
    const addGap = (type: GapEntry['type'], offset: number, end: number): void => {
      if (end > offset) add({ type, start: length, length: end - offset, branch, offset });
    };
    branches.set(key, branch);

    const found = forest?.get(key);
    const windows = found ? [{ offset: 0, items: found }] : list.windows;
    const count = found && parent ? found.length : isLoaded(list) ? list.count : expectedCount;
    const hasFailed = list.failures.length > 0 && !isLoaded(list);
    const isAllowed = spanning === 'all' || (spanning === 'top level' && !parent);
    const spans = isAllowed && count !== undefined && !found && !list.isSequential && !hasFailed;
    const end = found && parent ? found.length : spans ? count : list.end;

    // New rows with no neighbor here go to the end if that is loaded, and otherwise where they can be seen.
    const before = new Map(
      windows.flatMap(({ items }) =>
        items.flatMap((item) =>
          item && arrivals.has(key) ? [[item, queue.takeBefore(item.id)] as const] : [],
        ),
      ),
    );
    const isEndLoaded =
      found !== undefined || count === (windows.length > 0 ? endOf(windows.at(-1)!) : 0);
    if (!isEndLoaded) addNew(queue.rest());

    let next = 0;
    for (const window of windows) {
      addGap('gap', next, window.offset);
      window.items.forEach((item, index) => {
        if (!item) return;
        addNew(before.get(item) ?? []);
        const row = 'row' in item ? rowInPlace(item, shape, edits) : item;
        const place = {
          branch,
          window: found ? root.windows[0] : window,
          offset: window.offset + index,
        };
        if (row !== undefined) addItem(item, row, place);
      });
      next = Math.max(next, endOf(window));
    }
    addNew(queue.rest());
    if (!found) addGap('gap', next, end);
    // The table's own `isLoading` and `hasNext` speak for a flat list, and for a top level that is still empty.
    const hasTail = parent !== undefined || (shape.kind !== 'flat' && isLoaded(list));
    if (hasTail && (count === undefined || count > end)) addGap('tail', end, end + 1);
  }

  addList({ key: ROOT_KEY, path: [], parent: undefined, level: 0, expectedCount: undefined });

  const listed = new Set(entryOf.keys());
  const others = [...rowItemsOf(lists)].map(({ row }) => edits.show(row));
  for (const row of [...others, ...edits.inserted.map((insertion) => insertion.row)]) {
    const id = edits.idOf(row);
    if (id == null || listed.has(id)) continue;
    listed.add(id);
    rows.push(row);
  }
  return { ...lists, entries, length, entryOf, rows, branches };
}
