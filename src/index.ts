export * as edit from 'react-edit';
export * as Table from 'reactabular-table';
export type { Column } from 'reactabular-table';
export * as search from 'searchtabular';
export * as sort from 'sortabular';
export * as resolve from 'table-resolver';
export * as tree from 'treetabular';
export { createCache, type Cache } from 'searchtabular/rows';
export { compose } from './compose';
