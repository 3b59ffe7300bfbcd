// What is loaded, and the gaps in it, as the rows of the screen.
import type { Edits } from '../loading/edits';
import type { Item, List, RowItem, Window } from './list';
import { homeOf, type Shape } from './shape';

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
