import { compareValues, isBlankCell } from '@rowpipe/common';
import { compareRowsTo } from '../plan/order';
import type { List, RowItem } from './list';
import { homeOf, listKeyOf, ROOT_KEY, type Shape } from './shape';

const compareTexts = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

/**
 * For a searched tree, the children to show at the top and under each row that is only an ancestor of
 * matches. A match has no entry: it brings all its children, which are loaded as usual.
 */
export function forestOf(matches: List, shape: Shape): Map<string, RowItem[]> {
  const { order, fields } = shape;
  const items = new Map<string, RowItem>();
  const matched = new Set<string>();
  for (const { items: found, ancestors = [] } of matches.windows) {
    for (const item of ancestors) items.set(listKeyOf([item.id]), item);
    for (const item of found as (RowItem | null)[]) {
      if (!item) continue;
      items.set(listKeyOf([item.id]), item);
      matched.add(listKeyOf([item.id]));
    }
  }

  /** A row whose parent is missing is a root, and so is one of a circle of parents. */
  function isRoot(key: string, { row }: RowItem): boolean {
    const home = homeOf(row, shape);
    if (isBlankCell(fields.parentOf(row)) || !items.has(home)) return true;
    const seen = new Set<string>();
    let above = home;
    for (; items.has(above) && !seen.has(above); above = homeOf(items.get(above)!.row, shape))
      seen.add(above);
    return above === home && seen.has(key) && [...seen].every((other) => other >= key);
  }

  const children = new Map<string, RowItem[]>([[ROOT_KEY, []]]);
  for (const [key, item] of items) {
    const home = isRoot(key, item) ? ROOT_KEY : homeOf(item.row, shape);
    if (matched.has(home)) continue;
    if (!children.has(home)) children.set(home, []);
    children.get(home)!.push(item);
  }
  for (const siblings of children.values()) {
    siblings.sort(
      (a, b) =>
        (order && compareRowsTo(order, b.row)(a.row)) || compareValues(a.id, b.id, compareTexts),
    );
  }
  return children;
}
