import { NONE } from '@rowpipe/common';
import { modelRows, type RowModel, type SelectionOptions } from './row-model';
import { idTest, type RowId, type RowSelection } from './selection';

export type Checked = boolean | 'mixed';

export interface SelectionState {
  /** The state of all the rows together. */
  all: Checked;
  /** The state of one row. A parent is `'mixed'` when some of its leaves are selected. */
  of(id: RowId): Checked;
  /** Whether the row, or a leaf below it, can be selected. */
  canSelect(id: RowId): boolean;
}

const ON = 1;
const OFF = 2;
const STATES: Checked[] = [false, true, false, 'mixed'];

/** For each row, `ON` and `OFF` as bits: which of the two occur among its leaves. */
function markRows(
  { ids, order, parents, isChoice }: RowModel,
  selection: RowSelection,
): Uint8Array {
  const isSelected = idTest(selection);
  const marks = new Uint8Array(ids.length);
  for (let place = order.length - 1; place >= 0; place--) {
    const row = order[place]!;
    if (isChoice[row]) marks[row] = isSelected(ids[row]) ? ON : OFF;
    if (parents[row] !== NONE) marks[parents[row]!]! |= marks[row]!;
  }
  return marks;
}

export function checkedRows(model: RowModel, selection: RowSelection): (place: number) => boolean {
  const marks = markRows(model, selection);
  return (place) => marks[place] === ON && !model.isLocked[place];
}

export function stateOf(model: RowModel, selection: RowSelection): SelectionState {
  const marks = markRows(model, selection);
  const isSelected = idTest(selection);
  // Only parents and unselectable rows differ from what their id says, so only they are indexed.
  const derived = new Map<RowId, number>();
  model.ids.forEach((id, row) => model.isChoice[row] || derived.set(id, row));

  return {
    all: STATES[marks.reduce((found, mark) => found | mark, 0)]!,
    of(id) {
      const row = derived.get(id);
      if (row === undefined) return isSelected(id);
      // A locked parent is never selected, however many of its leaves are.
      return model.isLocked[row] && marks[row] === ON ? 'mixed' : STATES[marks[row]!]!;
    },
    canSelect(id) {
      const row = derived.get(id);
      return row === undefined || (marks[row] !== 0 && !model.isLocked[row]);
    },
  };
}

/**
 * What each checkbox shows. It reads the rows once; asking about a row then costs nothing.
 *
 * @example selectionState({ selection, rows }).of(7) // true, false or 'mixed'
 */
export function selectionState<Row>(options: SelectionOptions<Row>): SelectionState {
  return stateOf(modelRows('selectionState', options), options.selection);
}
