export type { Column } from '@rowpipe/common';
export { byFunction } from './by-function';
export { columnChildren } from './column-children';
export type { NestedColumnsOptions } from './column-tree';
export { countRowSpan } from './count-row-span';
export { headerRows, type HeaderRowsOptions } from './header-rows';
export { nested } from './nested';
export { resolveCells, type ResolveCellsOptions } from './resolve-cells';
export { resolve, type ResolveMethod, type ResolveOptions } from './resolve';
