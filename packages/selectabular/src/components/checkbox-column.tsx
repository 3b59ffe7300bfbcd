import { assertFunction, isGroupRow, treeFields, type Column } from '@rowpipe/common';
import type { ReactElement } from 'react';
import { stateOfTotal } from '../selection/count-selected';
import { modelRows } from '../selection/row-model';
import {
  emptySelection,
  fullSelection,
  type RowId,
  type RowSelection,
} from '../selection/selection';
import { stateOf } from '../selection/selection-state';
import { toggleAll } from '../selection/toggle-all';
import { toggleRow, type ToggleOptions } from '../selection/toggle-row';
import { Checkbox } from './checkbox';
import { checkboxLabel, columnOfCheckboxes, type CheckboxLabels } from './column-of-checkboxes';

export interface CheckboxColumnOptions<Row> extends ToggleOptions<Row> {
  onChange(selection: RowSelection): void;
  /**
   * The number of selectable rows on a server. The header then selects them all, loaded or not,
   * instead of just `rows`.
   */
  total?: number;
  i18n?: CheckboxLabels<NoInfer<Row>>;
}

/**
 * A column of checkboxes, with one in the header for all. Shift selects a range.
 *
 * @example const columns = [checkboxColumn({ selection, onChange: setSelection, rows }), ...others];
 */
export function checkboxColumn<Row>(options: CheckboxColumnOptions<Row>): Column<Row> {
  assertFunction('checkboxColumn', 'onChange', options?.onChange);
  const { selection, onChange, single, total, isSelectable, i18n } = options;
  const model = modelRows('checkboxColumn', options);
  const state = stateOf(model, selection);
  const { idOf } = treeFields('checkboxColumn', options);
  const all = total === undefined ? state.all : stateOfTotal(selection, total);

  function drawHeader(label: unknown): ReactElement {
    return (
      <Checkbox
        label={String(label)}
        checked={all}
        disabled={total === undefined ? !model.isChoice.includes(1) : total === 0}
        onToggle={() =>
          onChange(
            total === undefined
              ? toggleAll(options)
              : all === true
                ? emptySelection
                : fullSelection,
          )
        }
      />
    );
  }

  function drawCell(_value: unknown, { rowData }: { rowData: Row }): ReactElement {
    const id = idOf(rowData) as RowId;
    return (
      <Checkbox
        label={checkboxLabel(rowData, id, i18n)}
        checked={state.of(id)}
        disabled={
          !state.canSelect(id) || (!isGroupRow(rowData) && isSelectable?.(rowData) === false)
        }
        onToggle={(range) => onChange(toggleRow({ ...options, id, range }))}
      />
    );
  }

  return columnOfCheckboxes({ single, i18n, drawHeader, drawCell });
}
