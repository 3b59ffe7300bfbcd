'use client';

import { checked, choicesOf, type Choice, type Parsed } from '@rowpipe/common';
import { useState, type ReactElement } from 'react';
import { Combobox } from './combobox';
import { useDraft, type TypedProps } from './use-draft';
import { useOptions } from './use-options';

/** One value from a list that typing narrows. */
export function SelectEditor(editor: TypedProps): ReactElement {
  const { value, initialText } = editor;
  const row = editor.extraParameters?.rowData;
  const draft = useDraft(editor);
  const { column } = draft.options;
  // The text of the present value must not hide the other options.
  const [isTyped, setTyped] = useState(initialText !== undefined);
  const options = useOptions(choicesOf(column, row), isTyped ? draft.text : '', {
    start: isTyped ? undefined : value,
    suggests: !column.freeText,
  });

  const take = (choice: Choice): Parsed =>
    choice.value === value ? { $type: 'Valid', value } : checked(draft.options)(choice.value, row);
  const finish = (): Parsed => (options.active ? take(options.active) : draft.read(draft.text));
  // With nothing else to choose, the arrow keys are left to a grid around.
  const isDecided = options.drawn.length === (options.active ? 1 : 0);

  return (
    <Combobox
      draft={{
        ...draft,
        setText(text) {
          setTyped(true);
          draft.setText(text);
        },
      }}
      options={options}
      i18n={editor.editorOptions?.i18n}
      onChoose={(choice) => draft.commit(take(choice))}
      onKey={(event) => isDecided || options.onArrow(event)}
      finish={finish}
    />
  );
}
