'use client';

import { applyMask, formatValue, typeOf, type Parsed } from '@rowpipe/common';
import type { ChangeEvent, KeyboardEvent, ReactElement } from 'react';
import { isEnter } from '../editors/editor-basics';
import { hasPicker, openPicker, Picker } from './picker';
import { Popup } from './popup';
import { columnOf, useDraft, type TypedProps } from './use-draft';

/** Adds the mask's characters while the user types at the end. Elsewhere that would move the caret. */
function masked(
  mask: string | undefined,
  { target, nativeEvent }: ChangeEvent<HTMLInputElement>,
): string {
  const { inputType = '', isComposing } = nativeEvent as InputEvent;
  const isAtEnd = target.selectionStart === target.value.length;
  if (!mask || !isAtEnd || isComposing || inputType.startsWith('delete')) return target.value;
  const { text, fits } = applyMask(mask, target.value);
  return fits ? text : target.value;
}

interface FieldEditorProps extends TypedProps {
  /** Gets the text with the line break that Alt+Enter has put in it. */
  onLineBreak?(draft: { text: string; caret: number }): void;
}

/** One line of text, read as the column's type. */
export function FieldEditor({ onLineBreak, ...editor }: FieldEditorProps): ReactElement {
  const column = columnOf(editor);
  const type = typeOf(column, editor.value);
  const draft = useDraft(editor);
  const { field, text, message } = draft;
  const { prefix, suffix } = column.format ?? {};
  // An iPhone's keypad has no minus sign, so a negative number keeps the whole keyboard.
  const hasKeypad = type === 'number' && !(Number(editor.value) < 0);
  const finish = (): Parsed => draft.read(text);

  function onKey(event: KeyboardEvent): void {
    if (!event.altKey) return;
    if (hasPicker(type) && event.key === 'ArrowDown') {
      event.preventDefault();
      openPicker(event.currentTarget.parentElement);
    } else if (onLineBreak && isEnter(event)) {
      event.preventDefault();
      event.stopPropagation();
      const { selectionStart, selectionEnd } = field.current!;
      const start = `${text.slice(0, selectionStart!)}\n`;
      onLineBreak({ text: start + text.slice(selectionEnd!), caret: start.length });
    }
  }

  return (
    <span {...draft.frameProps(finish)}>
      {prefix && <span className="editor-affix">{prefix}</span>}
      <input
        ref={field}
        size={1}
        placeholder={column.mask}
        inputMode={hasKeypad ? 'decimal' : undefined}
        spellCheck={type === 'text' ? undefined : false}
        aria-keyshortcuts={hasPicker(type) ? 'Alt+ArrowDown' : undefined}
        {...draft.fieldProps(finish, onKey)}
        onChange={(event) => draft.setText(masked(column.mask, event))}
      />
      {suffix && <span className="editor-affix">{suffix}</span>}
      {hasPicker(type) && (
        <Picker
          type={type}
          label={editor.editorOptions?.i18n?.pick ?? 'Open the picker'}
          current={finish()}
          timeZone={column.format?.timeZone ?? draft.options.timeZone}
          onPick={(value) => draft.setText(formatValue({ ...draft.options, editing: true })(value))}
        />
      )}
      {message !== undefined && <Popup draft={draft} />}
    </span>
  );
}
