export type { AnyRowTransform } from '@rowpipe/common';
export { all, none, rows, toggle } from './flags/flags';
export { countSelected, type CountSelectedOptions } from './selection/count-selected';
export { pruneSelection } from './selection/prune-selection';
export type { SelectionOptions, SelectionRules } from './selection/row-model';
export { selectedRows } from './selection/selected-rows';
export {
  emptySelection,
  fullSelection,
  type RowId,
  type RowSelection,
} from './selection/selection';
export { selectionState, type Checked, type SelectionState } from './selection/selection-state';
export { toggleAll, type ToggleAllOptions } from './selection/toggle-all';
export { toggleRow, type ToggleRowOptions } from './selection/toggle-row';
