export { foldAccents } from '@rowpipe/common';
export type {
  Change,
  Column,
  RowPage,
  RowQuery,
  RowSource,
  Summary,
  SummaryQuery,
  Where,
} from '@rowpipe/common';
export { clusterStatements, type ClusterStatements } from './indexes/cluster-statements';
export { indexStatements } from './indexes/index-statements';
export type { Saved } from './saving/save';
export { sqlSaver, type SqlSaver, type SqlSaverOptions } from './saving/sql-saver';
export { sqlSource, type SqlSourceOptions } from './sql-source';
export type { SqlTableOptions } from './table-options';
export { collationKey } from './text/collation-key';
export { serveSqlite, type ServeSqliteOptions } from './worker/serve-sqlite';
export { sqliteWorkerDialect, type SqliteWorkerOptions } from './worker/sqlite-worker-dialect';
