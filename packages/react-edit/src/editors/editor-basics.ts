import { columnName } from '@rowpipe/common';
import type { KeyboardEvent } from 'react';
import type { EditorProps } from '../types';

export const editorLabel = ({ extraParameters }: EditorProps): string =>
  columnName(extraParameters?.column) ?? 'Value';

/** With no `onCancel`, handing the value back is the one way an editor has to close. */
export function cancelEdit({ value, onValue, onCancel }: EditorProps): void {
  if (onCancel) onCancel();
  else onValue(value);
}

/** Tests often send a key code and no `key`. */
export const isEnter = (event: KeyboardEvent): boolean =>
  event.key === 'Enter' || event.keyCode === 13 || event.which === 13;

export const isEscape = (event: KeyboardEvent): boolean =>
  event.key === 'Escape' || event.keyCode === 27;

/** Safari ends the composition before the key that confirms it, and marks that key with 229. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.nativeEvent.isComposing || event.keyCode === 229;
