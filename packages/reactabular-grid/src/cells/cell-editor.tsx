'use client';

import {
  createElement,
  useContext,
  useLayoutEffect,
  useMemo,
  useState,
  type ElementType,
  type ReactElement,
} from 'react';
import { typed, type EditorProps } from 'react-edit';
import type { PreparedColumn } from '../columns/prepare-columns';
import { RowContext, useController, useSettings } from '../context';
import { isKeyMissing } from '../sheet/editing/keys';
import { sampled } from '../sheet/editing/write-cells';

const TEXT_FIELD = '[data-editing] .rowpipe-editor :is(input:not([type], [role]), textarea)';

export function CellEditor({
  column,
  columnIndex,
}: {
  column: PreparedColumn;
  columnIndex: number;
}): ReactElement {
  const grid = useController();
  const { locale, timeZone, labels, idField, columnIds } = useSettings();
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

  useLayoutEffect(() => {
    if (!grid.sheet.state.editor?.isAppending) return;
    const field = grid.frame.current!.querySelector<HTMLInputElement>(TEXT_FIELD);
    field?.setSelectionRange(field.value.length, field.value.length);
  }, [grid]);

  const sheet = grid.sheet.state;
  const props: EditorProps = {
    value: column.keyRules && isKeyMissing(sheet, row[idField]) ? undefined : row[property],
    initialText: sheet.editor?.initialText,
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
      const { editor, selection } = grid.sheet.state;
      const isOpen = editor && selection.cursor.columnId === columnIds[columnIndex];
      if (isOpen) grid.run({ type: 'commitEdit', value });
    },
    onCancel: () => grid.run({ type: 'cancelEdit' }),
  };
  return createElement(Editor as ElementType, props);
}
