import { assertOneOf, isEqual } from '@rowpipe/common';
import { initialState, type Slice, type TableState } from './table-state';

/** The state with some slices replaced. One that is `undefined` is not given, and an equal one stays the same object. */
export function withSlices(state: TableState, slices: Partial<TableState> = {}): TableState {
  const changed = Object.entries(slices).filter(([slice, value]) => {
    assertOneOf('TableState', 'key of the state', Object.keys(initialState), slice);
    return value !== undefined && !isEqual(value, state[slice as Slice]);
  });
  return changed.length > 0 ? { ...state, ...Object.fromEntries(changed) } : state;
}

/** What follows from a change: other rows start at page 1, and "all" stood for the rows before. */
function consequences(previous: TableState, next: TableState): Partial<TableState> {
  const differs = (slice: Slice): boolean => !isEqual(previous[slice], next[slice]);
  const isFilteredAnew = differs('search') || differs('where');
  return {
    ...((isFilteredAnew || differs('sort') || differs('groupBy')) && { page: 1 }),
    ...(isFilteredAnew && next.selection.except && { selection: initialState.selection }),
  };
}

/** The state after a change. A slice that the change names wins over its consequences. */
export function nextState(previous: TableState, change: Partial<TableState>): TableState {
  const changed = withSlices(previous, change);
  return withSlices(withSlices(changed, consequences(previous, changed)), change);
}

export const changedSlices = (next: TableState, previous: TableState): Partial<TableState> =>
  Object.fromEntries(
    Object.entries(next).filter(([slice, value]) => value !== previous[slice as Slice]),
  );
