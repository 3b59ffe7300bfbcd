export type { Column, RowPage, RowQuery, RowSource, SortKey, Where } from '@rowpipe/common';
export {
  isPlaceholderRow,
  localStore,
  parseState,
  serializeState,
  toRowQuery,
  urlStore,
  type Expansion,
  type StateStore,
  type StoreOptions,
  type TableActions,
  type TableSnapshot,
  type TableState,
  type TableView,
} from 'storetabular';
export {
  useTableColumns,
  type ColumnFeatures,
  type TableColumns,
  type UseTableColumnsOptions,
} from './columns/use-table-columns';
export type { TableLabels } from './columns/labels';
export { useRowQuery, type UseRowQueryOptions } from './rows/use-row-query';
export { useRowSource, type SourceRows, type UseRowSourceOptions } from './source/use-row-source';
export { useTableState, type UseTableStateOptions } from './state/use-table-state';
export { useTimeZone } from './use-time-zone';
export { useTable, type UseTableResult, type UseTableOptions } from './use-table';
