export { header, type HeaderOptions } from './headers/header';
export type { HeaderExtra } from './headers/header-state';
export { order, type OrderOptions } from './headers/order';
export { reset, type ResetOptions } from './headers/reset';
export { sort, type SortOptions } from './headers/sort';
export * from './rows';
