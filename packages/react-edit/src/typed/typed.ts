import { configureEditor } from '../editors/configure-editor';
import type { Editor } from '../types';
import { TypedEditor } from './typed-editor';
import type { TypedOptions } from './use-draft';

/**
 * The editor for a column's `type`. It parses by locale, and validates.
 *
 * @example { property: 'due', type: 'date', cell: { transforms: [editable(typed({ locale: 'de' }))] } }
 */
export function typed(options?: TypedOptions): Editor {
  return configureEditor(TypedEditor, options);
}
