'use client';

import { isEqual, treeFields, type Column, type TreeOptions } from '@rowpipe/common';
import { useMemo } from 'react';
import { checkboxColumn, type RowId, type RowSelection } from 'selectabular';
import { columnChildren } from 'table-resolver';
import { toggleChildren } from 'treetabular';
import type { Outline } from '../rows/use-outline';
import type { TableLabels } from './labels';
import { groupName } from './outline-cells';
import type { UseTableColumnsOptions } from './use-table-columns';
import { useEqual } from '../use-equal';

export interface SelectingOptions<Row> {
  /** Adds a column of checkboxes. @default false */
  selectable?: boolean | 'single';
  isSelectable?(row: Row): boolean;
}

interface RowControlsOptions<Row> extends TreeOptions, SelectingOptions<Row> {
  columns: readonly Column<Row>[];
  i18n?: TableLabels<Row>;
  locale?: string;
  outline: Outline<Row>;
  selection: RowSelection;
  setSelection(selection: RowSelection): void;
  /** The number of rows on a server, if not all are loaded. */
  remoteTotal: number | undefined;
}

const CHECKBOX_WIDTH = 44;

/** The checkbox column, and the toggle that opens a group or a tree row. */
export function useRowControls<Row>(
  options: RowControlsOptions<Row>,
): Pick<UseTableColumnsOptions<Row>, 'leading' | 'firstCell'> {
  const { columns, locale, idField, parentField, selectable, isSelectable } = options;
  const { selection, setSelection, remoteTotal } = options;
  const { shown, whole, isExpanded, toggleExpanded } = options.outline;
  const i18n = useEqual(options.i18n, isEqual);

  const leading = useMemo(() => {
    if (!selectable) return undefined;
    const column = checkboxColumn<Row>({
      selection,
      onChange: setSelection,
      rows: whole ?? shown,
      shownRows: shown,
      tree: whole !== undefined,
      single: selectable === 'single',
      // Which of the rows on a server are selectable is not known.
      total: isSelectable ? undefined : remoteTotal,
      isSelectable,
      idField,
      parentField,
      i18n,
    });
    return { ...column, width: CHECKBOX_WIDTH };
  }, [
    selectable,
    selection,
    setSelection,
    whole,
    shown,
    remoteTotal,
    isSelectable,
    idField,
    parentField,
    i18n,
  ]);

  const firstCell = useMemo(() => {
    if (!whole) return undefined;
    const { idOf } = treeFields('useTable', { idField });
    return [
      groupName(columnChildren({ columns }), i18n?.blank ?? '(Blank)', locale),
      toggleChildren<Row>({
        getRows: () => whole,
        getShowingChildren: ({ rowData }) => isExpanded(idOf(rowData)),
        toggleShowingChildren: (index) => toggleExpanded(idOf(whole[index]) as RowId),
        idField,
        parentField,
        props: { indent: 'start' },
        i18n,
      }),
    ];
  }, [whole, columns, isExpanded, toggleExpanded, idField, parentField, i18n, locale]);

  return { leading, firstCell };
}
