// For the smaller hooks, and for column wiring. It is not published.
export { isSameSourceKey } from './loading/load-state';
export { Loader, type FetchingOptions, type SourceRows } from './loading/loader';
export { withChosenAggregates } from './plan/chosen-aggregates';
export { ID_AGGREGATE } from './plan/id-aggregate';
export { nameColumns } from './plan/name-columns';
export { StateKeeper, type StateOptions } from './state/state-keeper';
