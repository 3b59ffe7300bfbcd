import { assertFunction, isGroupRow, toText, treeFields, type Column } from '@rowpipe/common';
import type { ReactElement } from 'react';
import { countSelected } from '../selection/count-selected';
import { modelRows } from '../selection/row-model';
import {
  emptySelection,
  fullSelection,
  type RowId,
  type RowSelection,
} from '../selection/selection';
import { stateOf, type Checked } from '../selection/selection-state';
import { toggleAll } from '../selection/toggle-all';
import { toggleRow, type ToggleOptions } from '../selection/toggle-row';
import { Checkbox } from './checkbox';

export interface CheckboxColumnOptions<Row> extends ToggleOptions<Row> {
  onChange(selection: RowSelection): void;
  /**
   * The number of selectable rows on a server. The header then selects them all, loaded or not,
   * instead of just `rows`.
   */
  total?: number;
  i18n?: {
    /** The header's accessible name, or its text with `single`. @default 'Select all', or 'Select' */
    selectAll?: string;
    /** A checkbox's accessible name. @default `Select row ${id}` */
    selectRow?(row: NoInfer<Row>): string;
    /** The same for a group row. @default `Select group ${value}` */
    selectGroup?(value: string): string;
  };
}

function stateOfTotal(selection: RowSelection, total: number): Checked {
  const count = countSelected({ selection, total });
  return count <= 0 ? false : count >= total ? true : 'mixed';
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
    const group = isGroupRow(rowData) ? toText(rowData._group.value) : undefined;
    return (
      <Checkbox
        label={
          group === undefined
            ? (i18n?.selectRow?.(rowData) ?? `Select row ${id}`)
            : (i18n?.selectGroup?.(group) ?? `Select group ${group}`)
        }
        checked={state.of(id)}
        disabled={
          !state.canSelect(id) || (group === undefined && isSelectable?.(rowData) === false)
        }
        onToggle={(range) => onChange(toggleRow({ ...options, id, range }))}
      />
    );
  }

  return {
    props: { className: 'select-column' },
    header: {
      label: i18n?.selectAll ?? (single ? 'Select' : 'Select all'),
      formatters: single ? [] : [drawHeader],
    },
    cell: { formatters: [drawCell] },
    sortable: false,
  };
}
