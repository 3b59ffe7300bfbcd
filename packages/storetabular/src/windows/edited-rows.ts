// Where the user's edits put the rows of the lists.
import type { Edits, Insertion } from '../loading/edits';
import { rowInPlace, type Lists } from './layout';
import type { RowItem } from './list';
import { homeOf } from './shape';

function* rowItemsOf({ byKey }: Lists): Generator<RowItem> {
  for (const { windows } of byKey.values())
    for (const { items, ancestors = [] } of windows)
      for (const item of [...items, ...ancestors]) if (item && 'row' in item) yield item;
}

/** By list, the rows that the user has added to it or moved into it. */
export function arrivalsOf(lists: Lists, edits: Edits): Map<string, Insertion[]> {
  if (edits.count === 0) return new Map();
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

/** The loaded and the inserted rows whose ids are not among `shownIds`, with their edits. */
export function hiddenRowsOf(lists: Lists, edits: Edits, shownIds: Iterable<unknown>): unknown[] {
  const listed = new Set(shownIds);
  const loaded = [...rowItemsOf(lists)].map(({ row }) => edits.show(row));
  const hidden: unknown[] = [];
  for (const row of [...loaded, ...edits.inserted.map((insertion) => insertion.row)]) {
    const id = edits.idOf(row);
    if (id == null || listed.has(id)) continue;
    listed.add(id);
    hidden.push(row);
  }
  return hidden;
}
