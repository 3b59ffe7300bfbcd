// For the packages that inline this one. It is not published.
export { middleOf } from './aggregate-functions';
export { amountsOf, compileReducer, type Reducer } from './aggregates';
export { ExactSum } from './exact-sum';
export { groupIdOf, toGroupRow } from './group-row';
export { compileLevel, type Level } from './levels';
export { summarizeRows } from './summarize-rows';
export { valuesByProperty } from './table';
