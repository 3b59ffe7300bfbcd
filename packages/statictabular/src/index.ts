export type { Column, RowPage, RowQuery, RowSource, Where } from '@rowpipe/common';
export type { FetchedFile } from './client/chunk-store';
export type { Cursor } from './client/cursor';
export {
  openIndex,
  type IndexQuery,
  type IndexSort,
  type OpenIndexOptions,
  type StaticIndex,
} from './client/open-index';
