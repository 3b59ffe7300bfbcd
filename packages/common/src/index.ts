export * from './cache/cache-option';
export * from './cache/create-cache';
export { narrows } from './cache/narrows';
export * from './cache/text-block';
export type * from './cache/types';
export * from './cells/cell-model';
export * from './cells/cell-models';
export * from './cells/cell-value';
export * from './cells/column-name';
export * from './cells/column-values';
export * from './cells/dictionary';
export * from './cells/fields';
export * from './cells/is-equal';
export * from './cells/map-columns';
export * from './cells/path-reader';
export * from './cells/value-key';
export * from './cells/value-order';
export * from './cells/values';
export * from './changes/change';
export * from './class-names';
export * from './keyboard/key-handler';
export * from './lists';
export * from './lower-bound';
export * from './options/errors';
export * from './options/labels';
export * from './options/warn';
export * from './text/encodings';
export * from './text/escape-reg-exp';
export * from './text/fold-accents';
export * from './text/fold-variants';
export * from './text/hash-text';
export * from './tree/group-row';
export * from './tree/link-rows';
export * from './tree/tree-fields';
export * from './tree/tree-order';
export type * from './types/aggregates';
export type * from './types/columns';
export type * from './types/rows';
export type * from './types/search';
export type * from './types/where';
export * from './reordering';
export * from './row-keys';
export * from './dom/edge-scroll';
export * from './query/check-query';
export * from './query/check-where';
export * from './query/column-rules';
export * from './query/search-words';
export * from './query/sorting-columns';
export type * from './types/query';
export * from './query/offset-cursor';
export * from './query/operators';
export * from './query/time-limit';
export * from './query/time-of-text';
export * from './query/query-error';
export * from './query/where-to-json';
export type * from './types/values';
export { readBoolean } from './values/boolean';
export { choicesOf, type Choice } from './values/choices';
export { anyText } from './values/column-types';
export { dayOf } from './values/date';
export { wallClockOf } from './values/datetime';
export { secondsOf } from './values/duration';
export { readNumber } from './values/number';
export { parsePeriod, type Period } from './values/parse-period';
export { readTimestamp } from './values/timestamps';
export { applyMask } from './values/mask';
export * from './values/messages';
export * from './values/parse-number';
export * from './values/read-cell';
export {
  contextOf,
  formatValue,
  parseValue,
  /** @public edittabular hands it on to users. */
  type FormatOptions,
  type ValueOptions,
} from './values/typed-values';
export * from './work/sort-in-steps';
export * from './work/work';
