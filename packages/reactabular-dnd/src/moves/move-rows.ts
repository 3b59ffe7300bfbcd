import { assertOneOf, landingIndex, treeFields } from '@rowpipe/common';
import type { Place } from '../drag/types';
import { move } from './move';

export interface RowMove {
  sourceRowId: unknown;
  targetRowId: unknown;
  /** Where the source lands. @default at the target's index */
  place?: Place;
}

export interface MoveRowsOptions extends RowMove {
  /** @default 'id' */
  idField?: string;
}

/**
 * Moves one row to another. It gives `null` if either is missing.
 *
 * @example moveRows({ sourceRowId: 1, targetRowId: 2 })([{ id: 1 }, { id: 2 }]) // [{ id: 2 }, { id: 1 }]
 */
export function moveRows(options: MoveRowsOptions): <Row>(rows: readonly Row[]) => Row[] | null {
  const { sourceRowId, targetRowId, place } = options ?? {};
  if (place !== undefined) assertOneOf('moveRows', 'place', ['before', 'after'], place);
  const { idOf } = treeFields('moveRows', options);

  return (rows) => {
    const indexOf = (id: unknown): number =>
      id === undefined ? -1 : (rows?.findIndex((row) => idOf(row) === id) ?? -1);
    const from = indexOf(sourceRowId);
    const to = indexOf(targetRowId);
    if (from < 0 || to < 0) return null;
    return move(rows, from, landingIndex(from, to, place));
  };
}
