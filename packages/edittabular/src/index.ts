export type {
  Change,
  Choice,
  Column,
  ColumnType,
  FormatOptions,
  Option,
  Parsed,
  Period,
  Problem,
  ValueFormat,
  ValueMessages,
  ValueOptions,
} from '@rowpipe/common';
export { formatValue, isEditable, parsePeriod, parseValue, validateValue } from '@rowpipe/common';
export { cellOf, type ColumnCell } from './cell-of';
export { inferColumns } from './inference/infer-columns';
export { withSamples } from './inference/samples';
export type { CellOptions } from './cells/access';
export type { Edits, Refusal } from './cells/cell-writer';
export type { CellRange } from './cells/range';
export { clear } from './cells/clear';
export { copy } from './cells/copy';
export { fill, type FillOptions } from './cells/fill';
export { find, replace, type FindOptions, type ReplaceOptions } from './cells/find';
export { paste, type PasteOptions } from './cells/paste';
export { apply, invert, type ChangeOptions } from './changes/apply';
export { renameIds } from './changes/rename-ids';
export { formatClipboard, parseClipboard } from './clipboard/clipboard-text';
export { readClipboard, type ClipboardCell } from './clipboard/read-clipboard';
export { compareDurations } from './compare-durations';
export { amend } from './history/amend';
export { emptyHistory, record, redo, undo, type EditHistory, type Step } from './history/history';
export { retract } from './history/retract';
export { cellStatus, shownRows } from './saving/queries';
export { savingReducer } from './saving/reducer';
export { startSaving, type Saving, type SavingEvent, type SavingOptions } from './saving/state';
