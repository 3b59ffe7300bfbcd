import type { Item } from './types';

/** Each handle's way to its latest props. A drag finds the items on the page, so a virtual body's can come and go. */
export const handles = /* @__PURE__ */ new WeakMap<Element, () => Item>();

export interface Drawn {
  element: HTMLElement;
  item: Item;
}

export function elementOf(handle: Element, { axis }: Item): HTMLElement {
  const element = handle.closest<HTMLElement>(axis === 'x' ? 'th, td, li' : 'tr, li');
  if (!element) throw new Error('DragHandle: It has to be inside a row, a cell or a list item.');
  return element;
}

/** The items under `parent` that are of a kind with this one, in page order. */
export function itemsLike(own: Item, parent: Element): Drawn[] {
  return [...parent.querySelectorAll('.drag-handle')].flatMap((handle) => {
    const item = handles.get(handle)?.();
    if (!item || item.axis !== own.axis || item.group !== own.group) return [];
    const element = elementOf(handle, item);
    return element.parentElement === parent ? [{ element, item }] : [];
  });
}

/** The last of an item and its drawn descendants: "after" it is below them all. */
export function endOfBranch(drawn: Drawn[], element: HTMLElement): HTMLElement {
  let last = drawn.findIndex((other) => other.element === element);
  if (last < 0) return element;
  const ids = new Set([drawn[last]!.item.id]);
  while (drawn[last + 1]?.item.tree && ids.has(drawn[last + 1]!.item.tree!.parentId))
    ids.add(drawn[++last]!.item.id);
  return drawn[last]!.element;
}
