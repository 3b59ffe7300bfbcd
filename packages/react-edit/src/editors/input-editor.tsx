'use client';

import { addKeyHandler, parseNumber, toText } from '@rowpipe/common';
import { useRef, useState, type FormEvent, type KeyboardEvent, type ReactElement } from 'react';
import type { EditorOptions, EditorProps } from '../types';
import type { ConfiguredProps } from './configure-editor';
import { cancelEdit, editorLabel, isComposing, isEnter, isEscape } from './editor-basics';

export interface InputOptions extends EditorOptions {
  i18n?: {
    /** Shown for text that is not a number. @default 'Enter a number, such as 1234.5' */
    notANumber?: string;
  };
}

/** What the input's text stands for, or nothing if it cannot be committed. */
function readInput(
  input: HTMLInputElement,
  { value, extraParameters }: EditorProps,
): { value: unknown } | undefined {
  const text = input.value;
  if (input.validity?.badInput) return undefined;
  // An input drops what its type cannot hold, such as line breaks, or a time in a date.
  const untouched = input.cloneNode() as HTMLInputElement;
  untouched.value = toText(value);
  if (text === untouched.value) return { value };

  const isNumberColumn = extraParameters?.column?.type === 'number';
  if (typeof value !== 'number' && !isNumberColumn) return { value: text };
  // Elsewhere, a blank would turn the cell into a text cell at its next edit.
  if (isNumberColumn && text.trim() === '') return { value: null };

  const number = parseNumber(text);
  return number === undefined ? undefined : { value: number };
}

export function InputEditor(editor: ConfiguredProps<InputOptions>): ReactElement {
  const { props = {}, i18n } = editor.editorOptions ?? {};
  const [isInvalid, setInvalid] = useState(false);
  // The text that ended the edit. The blur or keyup that follows must not commit it again.
  const settledText = useRef<string>(undefined);
  const isKeyHandled = useRef(false);

  function showError(input: HTMLInputElement, message: string): void {
    input.setCustomValidity?.(message);
    setInvalid(message !== '');
  }

  function commit(input: HTMLInputElement): void {
    const result = readInput(input, editor);
    if (!result) return showError(input, i18n?.notANumber ?? 'Enter a number, such as 1234.5');
    settledText.current = input.value;
    editor.onValue(result.value);
  }

  function commitOnce({ target }: FormEvent): void {
    const input = target as HTMLInputElement;
    if (input.value !== settledText.current) commit(input);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const input = event.target as HTMLInputElement;
    if (isComposing(event)) return;

    if (isEscape(event)) {
      event.preventDefault();
      input.value = input.defaultValue;
      settledText.current = input.defaultValue;
      showError(input, '');
      cancelEdit(editor);
    } else if (isEnter(event) && !props.onKeyUp) {
      event.preventDefault();
      commit(input);
      if (input.validity?.customError) input.reportValidity();
    }
  }

  return (
    <input
      autoFocus
      aria-label={editorLabel(editor)}
      aria-invalid={isInvalid || undefined}
      defaultValue={toText(editor.value)}
      onBlur={commitOnce}
      onKeyUp={(event) => {
        // A keyup with no keydown before it is how applications' tests press Enter.
        if (isEnter(event) && !isKeyHandled.current && !isComposing(event)) commitOnce(event);
        if (isEnter(event)) isKeyHandled.current = false;
      }}
      {...props}
      onInput={(event) => {
        if (typeof props.onInput === 'function') props.onInput(event);
        showError(event.currentTarget, '');
      }}
      onKeyDown={(event) => {
        isKeyHandled.current = isEnter(event) || isComposing(event);
        addKeyHandler(props.onKeyDown, onKeyDown)(event);
      }}
    />
  );
}
