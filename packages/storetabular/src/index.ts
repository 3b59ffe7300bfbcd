export { isGroupRow, isPlaceholderRow } from '@rowpipe/common';
export type {
  Change,
  Column,
  GroupRow,
  PlaceholderRow,
  RowPage,
  RowQuery,
  RowSource,
  RowView,
  SortKey,
  Where,
} from '@rowpipe/common';
export { createTable, type TableCommands, type TableStore } from './create-table';
export type { TableOptions } from './options';
export type { RowPlace } from './outline/outline';
export type { TableSnapshot, TableView } from './snapshot/types';
export type { TableActions } from './state/actions';
export { toRowQuery, type Expansion, type TableState } from './state/table-state';
export { parseState, serializeState } from './storage/stored-state';
export { localStore, urlStore, type StateStore, type StoreOptions } from './storage/stores';
