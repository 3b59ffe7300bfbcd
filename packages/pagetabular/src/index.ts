export type { PaginationLabels } from './components/labels';
export { Pagination, type PaginationProps } from './components/pagination';
export * from './rows';
