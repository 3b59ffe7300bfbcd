export type { Column, RowPage, RowQuery, RowSource, SortKey, Where } from '@rowpipe/common';
export {
  useTableColumns,
  type ColumnFeatures,
  type TableColumns,
  type UseTableColumnsOptions,
} from './columns/use-table-columns';
export type { TableLabels } from './columns/labels';
export { useRowQuery, type UseRowQueryOptions } from './rows/use-row-query';
export { useRowSource, type SourceRows, type UseRowSourceOptions } from './source/use-row-source';
export type { TableActions } from './state/actions';
export { toRowQuery, type Expansion, type TableState } from './state/table-state';
export { useTableState, type UseTableStateOptions } from './state/use-table-state';
export { parseState, serializeState } from './storage/stored-state';
export { localStore, urlStore, type StateStore, type StoreOptions } from './storage/stores';
export { useTimeZone } from './use-time-zone';
export { useTable, type UseTableResult, type UseTableOptions } from './use-table';
