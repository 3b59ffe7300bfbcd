'use client';

import { typeOf } from '@rowpipe/common';
import { useState, type ReactElement } from 'react';
import { CheckboxEditor } from './checkbox-editor';
import { FieldEditor } from './field-editor';
import { MultilineEditor } from './multiline-editor';
import { MultiselectEditor } from './multiselect-editor';
import { SelectEditor } from './select-editor';
import { columnOf, type TypedProps } from './use-draft';

export function TypedEditor(editor: TypedProps): ReactElement {
  const column = columnOf(editor);
  // Decided once, since another editor would lose the draft. An input would drop a text's line breaks.
  const [kind] = useState(() => {
    const type = typeOf(column, editor.value);
    const hasLines = /[\r\n]/.test(`${String(editor.value)}${editor.initialText}`);
    if (type === 'text' && (column.multiline || hasLines)) return 'multiline';
    // A checkbox cannot take the `yes` that opened it.
    return type === 'boolean' && editor.initialText !== undefined ? 'line' : type;
  });
  // An input cannot hold a line break, so the first one moves the edit to a text area.
  const [broken, setBroken] = useState<{ text: string; caret: number }>();
  const takesLineBreaks = kind === 'text' && !column.mask && column.multiline !== false;

  if (broken) return <MultilineEditor {...editor} initialText={broken.text} caret={broken.caret} />;
  if (kind === 'select') return <SelectEditor {...editor} />;
  if (kind === 'multiselect') return <MultiselectEditor {...editor} />;
  if (kind === 'boolean') return <CheckboxEditor {...editor} />;
  if (kind === 'multiline') return <MultilineEditor {...editor} />;
  return <FieldEditor {...editor} onLineBreak={takesLineBreaks ? setBroken : undefined} />;
}
