'use client';

import {
  checked,
  choicesOf,
  isEmpty,
  parseValue,
  sameKind,
  toText,
  type Choice,
  type Parsed,
} from '@rowpipe/common';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { isEnter } from '../editors/editor-basics';
import { Combobox } from './combobox';
import { useDraft, type TypedProps } from './use-draft';
import { useOptions } from './use-options';

const toggled = (values: unknown[], value: unknown): unknown[] =>
  values.includes(value) ? values.filter((other) => other !== value) : [...values, value];

/** Any number of values from a list. The field only finds or adds one. */
export function MultiselectEditor(editor: TypedProps): ReactElement {
  const { value } = editor;
  const row = editor.extraParameters?.rowData;
  const draft = useDraft(editor, '');
  const { column } = draft.options;
  const [before] = useState(() => (isEmpty(value) ? [] : [value].flat()));
  const [ticked, setTicked] = useState(before);
  // Enter right after Space means "done", and must not take the tick away again.
  const [lastToggled, setLastToggled] = useState<unknown>();

  // A value that is not among the options has to be listed, or it could not be unticked.
  const known = choicesOf(column, row);
  const others = [...new Set([...before, ...ticked])].filter(
    (one) => !known.some((choice) => choice.value === one),
  );
  const all = [
    ...others.map((one) => ({ value: one as Choice['value'], label: toText(one) })),
    ...known,
  ];
  const options = useOptions(all, draft.text, { suggests: !column.freeText });
  const { active, isBrowsed } = options;

  function resultOf(values: unknown[]): Parsed {
    const isSame = values.length === before.length && values.every((one) => before.includes(one));
    return isSame ? { $type: 'Valid', value } : checked(draft.options)(values, row);
  }

  /** The ticked values with the typed ones. */
  function withTyped(): Parsed<unknown[]> {
    const typed =
      active && draft.text.trim() !== ''
        ? { $type: 'Valid' as const, value: [active.value] }
        : parseValue(draft.options)(draft.text, row);
    if (typed.$type !== 'Valid') return typed;
    const added = sameKind(draft.options, value, typed.value) as unknown[];
    return { ...typed, value: [...new Set([...ticked, ...added])] };
  }

  function finish(): Parsed {
    const next = withTyped();
    return next.$type === 'Valid' ? resultOf(next.value) : next;
  }

  function tick(values: unknown[], changed?: unknown): void {
    setLastToggled(changed);
    setTicked(values);
    draft.setText('');
  }

  function onKey(event: KeyboardEvent): void {
    if (options.onArrow(event)) return;
    if (isEnter(event) && active && isBrowsed) {
      event.preventDefault();
      if (
        !draft.commit(
          resultOf(active.value === lastToggled ? ticked : toggled(ticked, active.value)),
        )
      )
        event.stopPropagation();
      return;
    }

    if (event.key === ' ' && active && isBrowsed) tick(toggled(ticked, active.value), active.value);
    else if (event.key === 'Backspace' && draft.text === '' && !event.repeat)
      tick(ticked.slice(0, -1));
    else if (isEnter(event) && draft.text.trim() !== '') {
      const next = withTyped();
      if (next.$type === 'Valid') tick(next.value);
      else draft.commit(next);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <Combobox
      draft={draft}
      options={options}
      i18n={editor.editorOptions?.i18n}
      ticked={ticked}
      onChoose={(choice) => tick(toggled(ticked, choice.value), choice.value)}
      onKey={onKey}
      finish={finish}
    >
      {ticked.length > 0 && (
        <span className="editor-ticked">
          {ticked.map((one) => all.find((choice) => choice.value === one)!.label).join(', ')}
        </span>
      )}
    </Combobox>
  );
}
