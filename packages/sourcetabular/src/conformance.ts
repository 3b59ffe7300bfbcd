export type { Column, RowSource } from '@rowpipe/common';
export { checks, type Check } from './suite/checks';
export { columns, rows, type Place } from './suite/table';
