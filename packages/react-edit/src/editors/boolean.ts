import type { Editor } from '../types';
import { BooleanEditor, type BooleanOptions } from './boolean-editor';
import { configureEditor } from './configure-editor';

/**
 * An editor with a button for `true` and one for `false`.
 *
 * @example editable(boolean())
 */
export function boolean(options?: BooleanOptions): Editor {
  return configureEditor(BooleanEditor, options);
}
