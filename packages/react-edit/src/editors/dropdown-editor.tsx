'use client';

import { addKeyHandler, getField, toArray, toText } from '@rowpipe/common';
import {
  useRef,
  useState,
  type ChangeEvent,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { EditorOptions } from '../types';
import type { ConfiguredProps } from './configure-editor';
import { cancelEdit, editorLabel, isEnter, isEscape } from './editor-basics';

export interface DropdownOptions extends EditorOptions {
  /** `{ value, name }` objects, or `[value, name]` pairs. */
  options: readonly object[];
  /** Where each option keeps its value and name. @default { value: 'value', name: 'name' } */
  fields?: { value?: string | number; name?: string | number };
}

/** On a closed list these keys change the value at once, though the user is still browsing. */
const BROWSING_KEY = /^(Arrow\w+|Home|End|Page\w+|\S)$/u;

export function DropdownEditor(editor: ConfiguredProps<DropdownOptions>): ReactElement {
  const { options, fields, props = {} } = editor.editorOptions!;

  const current = toText(editor.value);
  const choices = toArray('dropdown', 'options', options).map((option) => {
    const isPair = Array.isArray(option);
    return {
      value: toText(getField(option, fields?.value ?? (isPair ? 0 : 'value'))),
      name: getField(option, fields?.name ?? (isPair ? 1 : 'name')) as ReactNode,
    };
  });

  const [draft, setDraft] = useState<string>();
  const isBrowsing = useRef(false);
  const isSettled = useRef(false);

  function settle(): void {
    isSettled.current = true;
    setDraft(undefined);
  }

  function commit({ value }: HTMLSelectElement): void {
    settle();
    editor.onValue(value === current ? editor.value : value);
  }

  function onChange({ target }: ChangeEvent<HTMLSelectElement>): void {
    if (!isBrowsing.current) return commit(target);
    isSettled.current = false;
    setDraft(target.value);
  }

  function onKeyDown(event: KeyboardEvent): void {
    isBrowsing.current = !event.altKey && BROWSING_KEY.test(event.key);
    if (isEscape(event)) {
      event.preventDefault();
      settle();
      cancelEdit(editor);
    } else if (isEnter(event)) {
      event.preventDefault();
      commit(event.target as HTMLSelectElement);
    }
  }

  return (
    <select
      autoFocus
      aria-label={editorLabel(editor)}
      value={draft ?? current}
      onChange={onChange}
      onBlur={({ target }) => isSettled.current || commit(target)}
      onKeyUp={() => (isBrowsing.current = false)}
      onPointerDown={() => (isBrowsing.current = false)}
      {...props}
      onKeyDown={(event) => addKeyHandler(props.onKeyDown, onKeyDown)(event)}
    >
      {/* Without this, the list would show its first option, and a blur would commit that. */}
      {!choices.some(({ value }) => value === current) && (
        <option hidden value={current} label={current} />
      )}
      {choices.map(({ value, name }, index) => (
        <option key={index} value={value}>
          {name}
        </option>
      ))}
    </select>
  );
}
