'use client';

import {
  createElement,
  useContext,
  useMemo,
  useState,
  type ElementType,
  type ReactElement,
} from 'react';
import { typed, type EditorProps } from 'react-edit';
import type { PreparedColumn } from '../columns/prepare-columns';
import { endEdit, setValue } from '../commands/editing';
import { sampled } from '../commands/run';
import { RowContext, useController, useSettings } from '../context';

export function CellEditor({
  column,
  columnIndex,
}: {
  column: PreparedColumn;
  columnIndex: number;
}): ReactElement {
  const grid = useController();
  const { locale, timeZone, labels, idField } = useSettings();
  const { row, place } = useContext(RowContext);
  const property = String(column.property);
  const [withSample] = useMemo(() => sampled([column], grid.view), [column, grid]);
  const [Editor] = useState(
    () =>
      column.editor ??
      typed({
        locale,
        timeZone,
        i18n: labels.editors,
        props: { placeholder: column.placeholder ?? column.mask },
      }),
  );

  const props: EditorProps = {
    value: row[property],
    initialText: grid.cursor.state.editing?.initialText,
    extraParameters: {
      rowData: row,
      rowIndex: place,
      rowKey: String(row[idField]),
      column: withSample as never,
      columnIndex,
      property,
    },
    onValue(value) {
      // An editor that is closed already may still commit as it loses the focus.
      if (!grid.cursor.state.editing) return;
      endEdit(grid);
      setValue(grid, value);
    },
    onCancel: () => endEdit(grid),
  };
  return createElement(Editor as ElementType, props);
}
