// For the packages that inline this one. It is not published.
export { assertMatchingOptions } from './matching/prepare-text';
export { compileSteps } from './matching/search-rows';
export { askedTerms, queryPairs } from './matching/terms';
