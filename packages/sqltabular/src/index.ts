export { foldAccents } from '@rowpipe/common';
export type { Change, Column, RowPage, RowQuery, RowSource, Where } from '@rowpipe/common';
export { sqlSaver, type Saved, type SqlSaver, type SqlSaverOptions } from './saving/sql-saver';
export { sqlSource, type SqlSourceOptions } from './sql-source';
export type { SqlTableOptions } from './table-options';
export { collationKey } from './text/collation-key';
