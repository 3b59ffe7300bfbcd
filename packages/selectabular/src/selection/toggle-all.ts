import { modelRows, type SelectionOptions } from './row-model';
import { withIds, type RowSelection } from './selection';
import { stateOf } from './selection-state';

export interface ToggleAllOptions<Row> extends SelectionOptions<Row> {
  /** @default true, unless all of the rows are selected */
  selected?: boolean;
}

/**
 * The selection after a click on the header's checkbox. It changes the given rows and no others,
 * so rows that a filter hides are never selected unseen.
 *
 * @example toggleAll({ selection, rows: filtered })
 */
export function toggleAll<Row>(options: ToggleAllOptions<Row>): RowSelection {
  const model = modelRows('toggleAll', options);
  const { selection, selected = stateOf(model, selection).all !== true } = options;
  return withIds(
    selection,
    model.ids.filter((_, row) => model.isChoice[row]),
    selected,
  );
}
