import { isGroupRow } from 'grouptabular';
import type { View } from '../controller';
import { clearFilters, isFiltered } from '../filters/filter-state';
import type { Row } from '../row';

/**
 * Takes one step towards showing a row: turns the page, opens a group, or for a new row clears the
 * filters. It says whether there was one to take.
 */
export function uncover({ table, idField, props }: View, id: unknown, isNew: boolean): boolean {
  if (props.source) return false;
  const isSought = (row: Row): boolean => row[idField] === id;
  const place = table.allRows.findIndex(isSought);
  const row = table.foundRows.find(isSought);

  if (place >= 0) table.setPage(table.pageAt(place));
  else if (row) {
    const closed = table.allRows.find(
      (group) =>
        isGroupRow(group) &&
        !table.isExpanded(group[idField] as string) &&
        table.state.groupBy.every((key) => !(key in group) || group[key] === row[key]),
    );
    if (closed) table.toggleExpanded(closed[idField] as string);
    else table.setAllExpanded(true);
  } else if (isNew && isFiltered(table.state)) clearFilters(table);
  else return false;
  return true;
}
