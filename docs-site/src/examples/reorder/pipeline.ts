import {
  moveTreeRows,
  rowHandle,
} from 'reactabular-dnd';
import type { Column } from 'rowpipe';
import type { Place } from '../../data/places';
import { place } from '../../parts/columns';
import { placeToggle } from '../../parts/place-toggle';

const LEVELS = ['Country', 'Region', 'City'];

// #region
export function gripColumn(
  rows: Place[],
  setRows: (rows: Place[]) => void,
): Column<Place> {
  const levelOf = (id: unknown) =>
    LEVELS.indexOf(
      rows.find((row) => row.id === id)!.kind,
    );

  const grip = rowHandle({
    tree: true,
    rows,
    nameOf: (row) => row.name,
    // Beside its own kind, or in a larger one.
    canMove(move) {
      const source = levelOf(move.sourceRowId);
      const target = levelOf(move.targetRowId);
      return move.place === 'inside'
        ? target < source
        : target === source;
    },
    onMove: (move) =>
      setRows(moveTreeRows(move)(rows) ?? rows),
  });
  const toggle = placeToggle(rows, setRows);

  return {
    ...place,
    cell: { formatters: [toggle, grip] },
  };
}
// #endregion
