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
    return type === 'text' && (column.multiline || /[\r\n]/.test(String(editor.value)))
      ? 'multiline'
      : type;
  });

  if (kind === 'select') return <SelectEditor {...editor} />;
  if (kind === 'multiselect') return <MultiselectEditor {...editor} />;
  if (kind === 'boolean') return <CheckboxEditor {...editor} />;
  return kind === 'multiline' ? <MultilineEditor {...editor} /> : <FieldEditor {...editor} />;
}
