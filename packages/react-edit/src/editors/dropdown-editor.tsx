'use client';

import { addKeyHandler, assertArray, getField, toText } from '@rowpipe/common';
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
  assertArray('dropdown', 'options', options);

  const [draft, setDraft] = useState<string>();
  const isBrowsing = useRef(false);
  const isSettled = useRef(false);

  function settle(): void {
    isSettled.current = true;
    setDraft(undefined);
  }

  function commit({ value }: HTMLSelectElement): void {
    settle();
    editor.onValue(value);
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
      value={draft ?? toText(editor.value)}
      onChange={onChange}
      onBlur={({ target }) => isSettled.current || commit(target)}
      onKeyUp={() => (isBrowsing.current = false)}
      onPointerDown={() => (isBrowsing.current = false)}
      {...props}
      onKeyDown={(event) => addKeyHandler(props.onKeyDown, onKeyDown)(event)}
    >
      {options.map((option, index) => {
        const isPair = Array.isArray(option);
        return (
          <option
            key={index}
            value={getField(option, fields?.value ?? (isPair ? 0 : 'value')) as string}
          >
            {getField(option, fields?.name ?? (isPair ? 1 : 'name')) as ReactNode}
          </option>
        );
      })}
    </select>
  );
}
