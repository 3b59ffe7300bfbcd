import type { Layout } from './layout';
import type { List, Window } from './list';
import { itemsAround, type Range } from './needs';
import { ROOT_KEY } from './shape';

/** About 30 windows of the usual size. Those on the screen, and those that must stay, may be more. */
const MAX_ITEMS = 3000;

const nameOf = (key: string, { offset }: Window): string => `${key} ${offset}`;

type Lists = Layout['byKey'];

/** Drops the windows that have been off the screen for the longest. */
export class Eviction {
  /** From the least recently seen to those that are on the screen. */
  #seen = new Set<string>();
  #onScreen = new Set<string>();

  noteRange(layout: Layout, range: Range): void {
    this.#onScreen = new Set(
      [...itemsAround(layout, range)].flatMap(({ branch, window }) =>
        window ? nameOf(branch.key, window) : [],
      ),
    );
    for (const name of this.#onScreen) {
      this.#seen.delete(name);
      this.#seen.add(name);
    }
  }

  /** The lists with at most `most` items, as far as windows can go. One with an item that `isPinned` cannot. */
  trim(
    { shape, byKey }: Pick<Layout, 'shape' | 'byKey'>,
    isPinned: (id: unknown) => boolean,
    most = MAX_ITEMS,
  ): Lists {
    const all = [...byKey].flatMap(([key, { windows }]) =>
      windows.map((window) => ({ key, window, name: nameOf(key, window) })),
    );
    const ages = new Map([...this.#seen].map((name, age) => [name, age]));
    // A window that has just come has not been seen yet, and is the newest.
    const ageOf = ({ name }: { name: string }): number => ages.get(name) ?? ages.size;
    all.sort((a, b) => ageOf(a) - ageOf(b));

    const dropped = new Set<Window>();
    let size = all.reduce((sum, { window }) => sum + window.items.length, 0);
    for (const { key, window, name } of all) {
      if (size <= most) break;
      const holdsMatches = shape.kind === 'searched tree' && key === ROOT_KEY;
      if (holdsMatches || this.#onScreen.has(name)) continue;
      if (window.items.some((item) => item && isPinned(item.id))) continue;
      dropped.add(window);
      size -= window.items.length;
    }
    this.#seen = new Set(all.filter(({ window }) => !dropped.has(window)).map(({ name }) => name));
    if (dropped.size === 0) return byKey;

    const trimmed = new Map<string, List>();
    for (const [key, list] of byKey) {
      const windows = list.windows.filter((window) => !dropped.has(window));
      const isGone = windows.length === 0 && list.windows.length > 0 && key !== ROOT_KEY;
      if (!isGone)
        trimmed.set(key, windows.length === list.windows.length ? list : { ...list, windows });
    }
    return trimmed;
  }
}
