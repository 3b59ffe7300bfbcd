export type { Column, RowSource } from '@rowpipe/common';
export { checks, type Check } from './suite/checks';
export { columns, rows, type Place } from './suite/table';
export { saleColumns, sales, saleScope, type Sale } from './suite/sales';
export { saleChecks } from './suite/summary-checks';
