// For the packages that inline this one. It is not published.
export { propertiesOf } from './conditions/column-where';
export { splitWhere } from './conditions/split-where';
export { countValues, valuesOf } from './facets';
export { assertBins, countInBins, DEFAULT_BINS, eachRowOnce } from './histogram/histogram';
export { divide, scaleOf, type Scale } from './histogram/scale';
