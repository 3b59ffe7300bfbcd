import { assertObject } from '@rowpipe/common';
import type { Editor } from '../types';
import { configureEditor } from './configure-editor';
import { DropdownEditor, type DropdownOptions } from './dropdown-editor';

/**
 * An editor that offers a list. It gives the chosen option's value as text.
 *
 * @example editable(dropdown({ options: [{ value: 'fi', name: 'Finland' }] }))
 */
export function dropdown(options: DropdownOptions): Editor {
  assertObject('dropdown', 'options', options);
  return configureEditor(DropdownEditor, options);
}
