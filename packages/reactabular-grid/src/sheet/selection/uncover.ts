import { isGroupRow } from 'grouptabular';
import type { Row } from '../../row';
import type { SheetContext } from '../context';
import { isFiltered } from '../query';
import type { Outcome } from '../state';

type Request = Pick<Outcome, 'tableState' | 'expand'>;

function closedAncestorsOf(row: Row, { table, parentField }: SheetContext): unknown[] {
  const ids = new Set<unknown>();
  for (let id = row[parentField]; id != null && !ids.has(id); id = table.getRow(id)?.[parentField])
    ids.add(id);
  return [...ids].filter((id) => !table.isExpanded(id));
}

function closedGroupOf(row: Row, { table, idField }: SheetContext): unknown[] {
  const closed = table.allRows.find(
    (group) =>
      isGroupRow(group) &&
      !table.isExpanded(group[idField]) &&
      table.state.groupBy.every((key) => !(key in group) || group[key] === row[key]),
  );
  return closed ? [closed[idField]] : [];
}

const closedAround = (row: Row, context: SheetContext): unknown[] =>
  context.table.state.groupBy.length > 0
    ? closedGroupOf(row, context)
    : closedAncestorsOf(row, context);

/** A source's groups may be far too many to open them all. */
function stepToOpen(row: Row | undefined, context: SheetContext): Request | undefined {
  const closed = row ? closedAround(row, context) : [];
  return closed.length > 0 ? { expand: closed } : undefined;
}

/** The next step toward showing a row: another page, an opened group, or for a new row, no filters. */
export function stepToUncover(
  id: unknown,
  isNew: boolean,
  context: SheetContext,
): Request | undefined {
  const { table, idField, props } = context;
  const isSought = (row: Row): boolean => row[idField] === id;
  if (props.source)
    return context.isWindowed ? stepToOpen(table.foundRows.find(isSought), context) : undefined;
  const index = table.allRows.findIndex(isSought);
  if (index >= 0) return { tableState: { page: table.pageAt(index) } };

  const row = table.foundRows.find(isSought);
  if (!row)
    return isNew && isFiltered(table.state) ? { tableState: { search: {}, where: {} } } : undefined;
  const closed = closedAround(row, context);
  return { expand: closed.length > 0 ? closed : 'all' };
}
