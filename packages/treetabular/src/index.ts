export type { CellExtra } from '@rowpipe/common';
export * from './rows';
export { toggleChildren, type ToggleChildrenOptions } from './toggle/toggle-children';
