// For the packages that inline this one. It is not published.
export { compileColumn, type SortedColumn } from './sorting/compile-column';
export { orderByRanks, type RankedColumn } from './sorting/order-by-ranks';
export { assertLocale } from './sorting/text-order';
