import type { Frame } from './frames';
import { addsPages, originOf } from './origin';
import type { RowSet } from './rows/row-set';
import { withoutRemoved } from './selection/present-ids';
import { changedSlices } from './state/next-state';
import { initialState, type TableState } from './state/table-state';

export interface Before {
  /** The rows that the selection was last checked against. */
  rows: RowSet | undefined;
  hasOtherSource: boolean;
}

function pageCorrection({ options, state, snapshot }: Frame): Partial<TableState> {
  const { page, total } = snapshot.pagination;
  // With no rows yet, as while the owner loads them, the page is kept for when they come.
  const isGone = page !== state.page && total !== 0;
  return isGone && !addsPages(options) ? { page } : {};
}

function selectionCorrection(frame: Frame, before: Before): Partial<TableState> {
  const { options, state, status } = frame;
  const { selection } = state;
  // "All" stood for the rows of the source before.
  if (before.hasOtherSource && selection.except) return { selection: initialState.selection };
  if (!before.rows || originOf(options, state) !== 'memory') return {};
  const kept = withoutRemoved(selection, before.rows, status.result.input.rows);
  return kept === selection ? {} : { selection: kept };
}

/** The slices that have to change for the state to follow the rows and the columns. */
export function correctionsOf(frame: Frame, before: Before): Partial<TableState> {
  const lapsed = changedSlices(frame.state, frame.keptState);
  const hasLapsed = Object.keys(lapsed).length > 0;
  return { ...(hasLapsed ? lapsed : pageCorrection(frame)), ...selectionCorrection(frame, before) };
}
