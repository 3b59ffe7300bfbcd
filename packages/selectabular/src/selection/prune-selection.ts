import { modelRows, type SelectionOptions } from './row-model';
import type { RowSelection } from './selection';

/**
 * Forgets the ids of rows that are gone or can no longer be selected. Give it all the rows. It
 * returns the same selection if there are none.
 *
 * @example pruneSelection({ selection, rows: remaining })
 */
export function pruneSelection<Row>(options: SelectionOptions<Row>): RowSelection {
  const { ids, isChoice } = modelRows('pruneSelection', options);
  const { selection } = options;
  const present = new Set(ids.filter((_, row) => isChoice[row]));
  const kept = selection.ids.filter((id) => present.has(id));
  return kept.length === selection.ids.length ? selection : { ...selection, ids: kept };
}
