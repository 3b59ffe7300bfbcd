import type { Editor } from '../types';
import { configureEditor } from './configure-editor';
import { InputEditor, type InputOptions } from './input-editor';

/**
 * A text editor. Enter or blur commits and Escape cancels. Given a number, it gives a number.
 *
 * @example editable(input({ props: { maxLength: 40 } }))
 */
export function input(options?: InputOptions): Editor {
  return configureEditor(InputEditor, options);
}
