export { edit, type EditOptions } from './edit';
export { boolean } from './editors/boolean';
export type { BooleanOptions } from './editors/boolean-editor';
export { dropdown } from './editors/dropdown';
export type { DropdownOptions } from './editors/dropdown-editor';
export { input } from './editors/input';
export type { InputOptions } from './editors/input-editor';
export type { EditExtra, Editor, EditorProps } from './types';
export {
  Editable,
  EditableContextConsumer,
  useEditableContext,
  type EditableProps,
} from './editable/editable';
export { EditableStatus } from './editable/status';
export { useEditable, type EditableState, type UseEditableOptions } from './editable/use-editable';
export { typed } from './typed/typed';
export type { EditorLabels, TypedOptions } from './typed/use-draft';
export { usePopup } from './use-popup';
