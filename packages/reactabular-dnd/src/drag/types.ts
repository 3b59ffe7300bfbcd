import type { DragLabels } from './labels';

export type Place = 'before' | 'after' | 'inside';

export interface Move<Id = unknown> {
  sourceId: Id;
  targetId: Id;
  place: Place;
}

/** What a handle says of its item, which is the row, header cell or list item around it. */
export interface Item {
  id: unknown;
  /** What screen readers call it. */
  name: string;
  /** Along which it moves. @default 'y' */
  axis?: 'x' | 'y';
  /** It moves only among the siblings whose group is the same. */
  group?: unknown;
  /** Lets an item be dropped inside another, and says which one it is in now. @internal */
  tree?: { parentId: unknown };
  /** Called at the start of a drag, for a test of each place that the item could go. @internal */
  allow?(): (move: Move) => boolean;
  onMove(move: Move): void;
  i18n?: Partial<DragLabels>;
}

/** A place where the dragged item could land. */
export interface Slot {
  element: HTMLElement;
  item: Item;
  place: Place;
}
