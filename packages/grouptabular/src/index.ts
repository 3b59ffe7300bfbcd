export { createCache, type RowCache } from '@rowpipe/common';
export { isGroupRow, type GroupInfo, type GroupRow } from '@rowpipe/common';
export type { AggregateFunction, AggregateName } from '@rowpipe/common';
export type { Aggregates } from './aggregates';
export { group, type Grouped, type GroupOptions, type GroupTransform } from './group';
export type { GroupBy } from './levels';
export { totals, type TotalsOptions } from './totals';
