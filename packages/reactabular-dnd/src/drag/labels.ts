import type { Place } from './types';

/** What screen readers say. */
export interface DragLabels {
  handle(name: string): string;
  pickedUp(name: string): string;
  over(name: string, place: Place, target: string): string;
  dropped(name: string, place: Place, target: string): string;
  cancelled(name: string): string;
}

export const ENGLISH: DragLabels = {
  handle: (name) => `Move ${name}`,
  pickedUp: (name) =>
    `Picked up ${name}. Choose a place with the arrow keys. Space drops it, and Escape cancels.`,
  over: (name, place, target) => `${name}, ${place} ${target}.`,
  dropped: (name, place, target) => `Moved ${name} ${place} ${target}.`,
  cancelled: (name) => `${name} was not moved.`,
};
