// A save can move rows along in the source. An offset then means another row than it did for the windows from
// before, and a row could be missing between two neighbors. Such a window is loaded again.
import type { Window } from './list';

export const endOf = ({ offset, items }: Window): number => offset + items.length;

/** After a save, a cursor goes on from a row whose offset may have changed. */
const hasTrueOffset = ({ cursor, epoch }: Window): boolean => cursor === undefined || epoch === 0;

function areJoined(first: Window, second: Window): boolean {
  if (second.cursor !== undefined && second.cursor === first.nextCursor) return true;
  return first.epoch === second.epoch && hasTrueOffset(first) && hasTrueOffset(second);
}

/** A window as it is kept once another has been loaded. */
export function besideLoaded(window: Window, loaded: Window): Window {
  if (window.offset < loaded.offset) {
    // Loading it again would not change where a cursor has gone on from.
    const isDoubtful =
      endOf(window) >= loaded.offset && loaded.cursor === undefined && !areJoined(window, loaded);
    return isDoubtful ? { ...window, isStale: true } : window;
  }
  const overlap = endOf(loaded) - window.offset;
  if (overlap < 0 || areJoined(loaded, window)) return window;
  return { ...window, offset: endOf(loaded), items: window.items.slice(overlap), isStale: true };
}
