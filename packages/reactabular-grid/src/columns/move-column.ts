import { orderAfterMove } from 'reactabular-columns';
import type { View } from '../controller';
import { isOwnColumn } from './own-columns';
import type { PreparedColumn } from './prepare-columns';

function siblingsOf(columns: readonly PreparedColumn[], id: string): readonly PreparedColumn[] {
  if (columns.some((column) => column.id === id)) return columns;
  return columns.flatMap(({ children = [] }) => siblingsOf(children, id));
}

/** The ids of the columns that one can change places with, and its own: its shown siblings on the same side. */
export function peersOf({ table }: View, id: string): string[] {
  const siblings = siblingsOf(table.allColumns as PreparedColumn[], id);
  const side = siblings.find((column) => column.id === id)?.pinned || false;
  return siblings
    .filter((column) => column.visible !== false && (column.pinned || false) === side)
    .filter((column) => !isOwnColumn(column))
    .map((column) => column.id);
}

export function moveColumn(
  { table }: View,
  move: { sourceId: string; targetId: string; place?: 'before' | 'after' },
): void {
  table.update({ columnOrder: orderAfterMove({ columns: table.allColumns, ...move }) });
}

/** The last column that is shown cannot be hidden. */
export const isLastShown = ({ columns, firstColumn }: View, id: string): boolean =>
  columns.length - firstColumn === 1 && columns.at(-1)!.id === id;
