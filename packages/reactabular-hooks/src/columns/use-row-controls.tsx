'use client';

import { isEqual, isPlaceholderRow, treeFields, type CellExtra } from '@rowpipe/common';
import { useMemo } from 'react';
import type { RowId } from 'selectabular';
import { checkboxLabel, columnOfCheckboxes } from 'selectabular/internal-react';
import type { TableCommands, TableOptions, TableSnapshot } from 'storetabular';
import { columnChildren } from 'table-resolver';
import { useEqual } from '../use-equal';
import { useDrawnTable } from './drawn-table';
import { blankLabel, labelsFor, type TableLabels } from './labels';
import { groupName } from './outline-cells';
import { placeholderStatus } from './placeholder-cells';
import { RowCheckbox, RowToggle } from './row-controls';
import type { UseTableColumnsOptions } from './use-table-columns';

const CHECKBOX_WIDTH = 44;

/** The checkbox column, and the toggle that opens a group or a tree row. Neither changes with the rows or the selection. */
export function useRowControls<Row>(
  options: TableOptions<Row> & { i18n?: TableLabels<Row> },
  { toggleSelected, toggleAllSelected, toggleExpanded, loadChildren }: TableCommands<Row>,
  snapshot: TableSnapshot<Row>,
): Pick<UseTableColumnsOptions<Row>, 'leading' | 'firstCell'> {
  const { columns, locale, idField, selectable } = options;
  const hasToggles = Boolean(options.tree) || snapshot.state.groupBy.length > 0;
  const { isWindowed } = snapshot;
  const i18n = useEqual(options.i18n, isEqual);
  const table = useDrawnTable(snapshot);

  const leading = useMemo(() => {
    if (!selectable) return undefined;
    const fields = treeFields('useTable', { idField });
    const column = columnOfCheckboxes<Row>({
      single: selectable === 'single',
      i18n,
      drawHeader: (label) => (
        <RowCheckbox table={table} label={String(label)} onToggle={toggleAllSelected} />
      ),
      drawCell(_value, { rowData }) {
        if (isPlaceholderRow(rowData)) return null;
        const id = fields.idOf(rowData) as RowId | undefined;
        if (id == null) {
          throw new Error(
            `useTable: A row has no "${fields.idField}". Rows are selected by id; name its field with idField.`,
          );
        }
        const label = checkboxLabel(rowData, id, labelsFor(rowData, i18n, table.get()));
        const toggle = (range: boolean): void => toggleSelected(id, { range });
        return <RowCheckbox table={table} row={rowData} label={label} onToggle={toggle} />;
      },
    });
    return { ...column, width: CHECKBOX_WIDTH };
  }, [selectable, idField, i18n, table, toggleSelected, toggleAllSelected]);

  const firstCell = useMemo(() => {
    const status = isWindowed ? [placeholderStatus(loadChildren, i18n)] : undefined;
    if (!hasToggles) return status;
    const { idOf } = treeFields('useTable', { idField });
    return [
      ...(status ?? []),
      groupName(columnChildren({ columns }), blankLabel(i18n), locale),
      (value: unknown, extra: CellExtra<Row>) => (
        <RowToggle
          table={table}
          id={idOf(extra.rowData) as RowId}
          value={value}
          extra={extra}
          i18n={labelsFor(extra.rowData, i18n, table.get())}
          onToggle={toggleExpanded}
        />
      ),
    ];
  }, [hasToggles, isWindowed, idField, columns, i18n, locale, table, toggleExpanded, loadChildren]);

  return { leading, firstCell };
}
