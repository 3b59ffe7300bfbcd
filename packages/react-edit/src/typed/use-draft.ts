'use client';

import {
  addKeyHandler,
  columnFor,
  columnName,
  readCell,
  spellCell,
  type Column,
  type KeyHandler,
  type Parsed,
  type Props,
  type ValueMessages,
  type ValueOptions,
} from '@rowpipe/common';
import { useBrowserLayoutEffect } from '@rowpipe/common/react';
import {
  useId,
  useRef,
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type RefObject,
} from 'react';
import type { ConfiguredProps } from '../editors/configure-editor';
import { cancelEdit, isComposing, isEnter, isEscape } from '../editors/editor-basics';
import type { EditorOptions } from '../types';

export interface EditorLabels {
  /** The name of the button that opens the browser's picker. @default 'Open the picker' */
  pick: string;
  /** @default 'No matches' */
  noMatches: string;
  /** @default (count) => `${count} more. Type to narrow the list.` */
  more(count: number): string;
}

export interface TypedOptions extends EditorOptions {
  /** Column keys such as `options` or `format`, over those of the table's column. */
  column?: Column;
  /** @default the user's */
  locale?: string;
  /** The zone in which moments are edited. @default the user's */
  timeZone?: string;
  i18n?: Partial<ValueMessages & EditorLabels>;
}

export type TypedProps = ConfiguredProps<TypedOptions>;

export const columnOf = ({ extraParameters, editorOptions, value }: TypedProps): Column =>
  columnFor({ ...extraParameters?.column, ...editorOptions?.column }, value);

export interface Draft<Element> {
  options: ValueOptions;
  text: string;
  setText(text: string): void;
  /** Why the last commit was refused. */
  message: string | undefined;
  messageId: string;
  /** What a text stands for. */
  read(text: string): Parsed;
  /** Ends the edit with a value, or else shows why not. It says whether the edit has ended. */
  commit(result: Parsed): boolean;
  field: RefObject<Element | null>;
  /** For the field. `onKey` runs first, and keeps a key by `preventDefault()`. */
  fieldProps(finish: () => Parsed, onKey?: KeyHandler): Props;
  /** For the element around the field and its pop-up. */
  frameProps(finish: () => Parsed): Props;
}

/** The state that all typed editors share: the text, its one commit, and the keys that end an edit. */
export function useDraft<Element extends HTMLInputElement | HTMLTextAreaElement = HTMLInputElement>(
  editor: TypedProps,
  startText?: string,
): Draft<Element> {
  const { value, initialText, extraParameters } = editor;
  const { locale, timeZone, i18n, props } = editor.editorOptions ?? {};
  const options = { column: columnOf(editor), locale, timeZone, i18n };
  const row = extraParameters?.rowData;

  const [opening] = useState(() => spellCell(options)(value, row));
  const [text, setText] = useState(initialText ?? startText ?? opening);
  const [message, setMessage] = useState<string>();
  const messageId = useId();
  const field = useRef<Element>(null);
  // The blur that follows the end of an edit must not end it again.
  const isSettled = useRef(false);

  const [isTypedOpen] = useState(initialText !== undefined);
  useBrowserLayoutEffect(() => {
    const element = field.current!;
    element.focus({ preventScroll: true });
    const { length } = element.value;
    // A checkbox has no selection.
    if (element.selectionStart !== null)
      element.setSelectionRange(isTypedOpen ? length : 0, length);
  }, [isTypedOpen]);

  // Untouched text must not undo a value that has changed under the editor.
  const read = (typed: string): Parsed =>
    typed === opening ? { $type: 'Valid', value } : readCell(options)(typed, value, row);

  function commit(result: Parsed): boolean {
    if (isSettled.current) return true;
    setMessage(result.$type === 'Invalid' ? result.message : undefined);
    if (result.$type === 'Invalid') return false;
    isSettled.current = true;
    editor.onValue(result.value);
    return true;
  }

  function onEndingKey(event: KeyboardEvent, finish: () => Parsed): void {
    if (isEscape(event)) {
      event.preventDefault();
      isSettled.current = true;
      cancelEdit(editor);
    } else if (isEnter(event) || event.key === 'Tab') {
      const isEnded = commit(finish());
      if (!isEnded || event.key !== 'Tab') event.preventDefault();
      // A grid around moves on only from an edit that has ended.
      if (!isEnded) event.stopPropagation();
    }
  }

  return {
    options,
    text,
    message,
    messageId,
    field,
    read,
    commit,
    setText(next) {
      isSettled.current = false;
      setMessage(undefined);
      setText(next);
    },
    fieldProps: (finish, onKey) => ({
      'aria-label': columnName(options.column) ?? 'Value',
      'aria-invalid': message !== undefined || undefined,
      'aria-describedby': message === undefined ? undefined : messageId,
      'aria-required': options.column.required || undefined,
      autoComplete: 'off',
      ...props,
      value: text,
      onKeyDown(event: KeyboardEvent) {
        if (isComposing(event)) return event.stopPropagation();
        addKeyHandler(addKeyHandler(props?.onKeyDown, onKey ?? (() => {})), (last) =>
          onEndingKey(last, finish),
        )(event);
      },
    }),
    frameProps: (finish) => ({
      className: 'rowpipe-editor',
      onBlur({ currentTarget, relatedTarget }: FocusEvent) {
        const page = currentTarget.ownerDocument;
        // A picker or another window has the focus for now, and will give it back.
        const isAway = !page.hasFocus() && currentTarget.contains(page.activeElement);
        if (!isAway && !currentTarget.contains(relatedTarget)) commit(finish());
      },
    }),
  };
}
