import { collapse, expand, toggleChildren } from 'treetabular';
import type { Place } from '../data/places';

/** The formatter that opens and closes a place. */
export function placeToggle(places: Place[], setPlaces: (places: Place[]) => void) {
  return toggleChildren({
    getRows: () => places,
    getShowingChildren: ({ rowData }) => rowData.showingChildren,
    toggleShowingChildren(index) {
      const { id, showingChildren } = places[index]!;
      setPlaces((showingChildren ? collapse : expand)({ ids: [id] })(places));
    },
  });
}
