import type { Column } from './types/columns';

/** The top columns, and then each group's children. A column moves only within its list. */
export function siblingLists<Row>(columns: readonly Column<Row>[]): (readonly Column<Row>[])[] {
  const lists = [columns];
  for (const siblings of lists)
    for (const { children } of siblings) if (children) lists.push(children);
  return lists;
}

/** The index at which an item ends up, before or after another. With no `place`, it is the other's. */
export function landingIndex(from: number, to: number, place?: string): number {
  const isNearSide = place === (from < to ? 'before' : 'after');
  return isNearSide ? to + Math.sign(from - to) : to;
}
