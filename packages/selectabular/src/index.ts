export type { Column } from '@rowpipe/common';
export type { ByArrowKeysOptions } from './components/arrow-keys';
export { byArrowKeys } from './components/by-arrow-keys';
export { checkboxColumn, type CheckboxColumnOptions } from './components/checkbox-column';
export * from './rows';
