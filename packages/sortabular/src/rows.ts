export type { Column } from '@rowpipe/common';
export { sorter, type SorterOptions } from './sorter';
export { byColumn } from './state/by-column';
export { byColumns } from './state/by-columns';
export { byColumnsPrioritizeLastSorted } from './state/by-columns-prioritize-last-sorted';
export type { CycleOptions } from './state/cycle';
export { strategies } from './strategies';
export type { ColumnSort, SortingColumns, SortingOrder, Strategy } from './types';
